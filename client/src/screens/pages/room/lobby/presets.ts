import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';

export const CUP = 'cup';

const SINGLE = { cup: 0, weather: 'dry', autoLaps: true } as const;

/** A click on one sets up a whole race. All but the cup go by the name of their mode. */
export const PRESETS: Record<string, { label: string; settings: Partial<RoomSettings> }> = {
  race: { label: 'Classic', settings: { ...SINGLE, mode: 'race' } },
  party: { label: 'Party', settings: { ...SINGLE, mode: 'party' } },
  elimination: { label: 'Elimination', settings: { ...SINGLE, mode: 'elimination' } },
  endurance: { label: 'Endurance', settings: { ...SINGLE, mode: 'endurance', weather: 'changing' } },
  [CUP]: { label: 'Cup', settings: { cup: 4, cupMixed: true, weather: 'dry', autoLaps: true } },
};

export function presetOf({ cup, mode }: RoomSettings): string {
  return cup > 0 ? CUP : mode;
}
