/** Drafts in the order they were made, and the one in hand. It is empty until there is a first. */
export interface History<Step> {
  steps: readonly Step[];
  at: number;
}

const MOST_STEPS = 200;

/** Makes `step` the latest, dropping what was undone. With `amends`, it takes the place of the one in hand. */
export function withStep<Step>({ steps, at }: History<Step>, step: Step, amends = false): History<Step> {
  const kept = [...steps.slice(0, amends ? at : at + 1), step].slice(-MOST_STEPS);
  return { steps: kept, at: kept.length - 1 };
}

/** The step in hand and as many of its neighbours, earlier ones first, as fit in a budget. */
export function trimmed<Step>(
  { steps, at }: History<Step>,
  sizeOf: (step: Step) => number,
  budget: number,
): History<Step> {
  if (steps.length === 0) return { steps, at };
  let [first, last] = [at, at];
  let left = budget - sizeOf(steps[at]);
  while (first > 0 && sizeOf(steps[first - 1]) <= left) left -= sizeOf(steps[--first]);
  while (last + 1 < steps.length && sizeOf(steps[last + 1]) <= left) left -= sizeOf(steps[++last]);
  return { steps: steps.slice(first, last + 1), at: at - first };
}
