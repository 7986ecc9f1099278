export const MODE_NOTES: Record<string, string> = {
  race: 'First to the flag.',
  endurance: 'Tyres wear. Drive into the pit lane for new ones.',
  party: 'Boxes on the road give boosts, shots and shields.',
  elimination: 'The last car drops out, again and again, until one is left.',
};
