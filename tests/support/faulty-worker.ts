// A worker for the generator's pool that misbehaves as its seed says.
export function generate({ input: { seed } }: { input: { seed: string } }): object {
  if (seed === 'die') process.exit(1);
  if (seed === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return { seed, rejectionCounts: {} };
}
