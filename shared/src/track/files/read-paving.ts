import { PAVINGS } from '../../styles/style.ts';
import { tidyPaving } from '../paving.ts';
import { MAX_PAVING_CHANGES, type PavingChange } from '../track-data.ts';

/** Checks a file's `paving`, and gives it one form: from a share of 0, rounded, with no change that changes nothing. */
export function readPaving(value: unknown, refuse: (fault: string) => never): PavingChange[] {
  if (!Array.isArray(value) || value.length > MAX_PAVING_CHANGES) {
    refuse(`must be a list of at most ${MAX_PAVING_CHANGES} changes, such as [[0, "asphalt"], [0.25, "gravel"]].`);
  }
  let lastShare = -1;
  const changes = (value as unknown[]).map((change, i): PavingChange => {
    const [share, name] = Array.isArray(change) && change.length === 2 ? (change as unknown[]) : [];
    const paving = PAVINGS.find((each) => typeof name === 'string' && each === name.trim().toLowerCase());
    if (typeof share !== 'number' || !(share >= 0 && share < 1) || !paving) {
      refuse(`change ${i + 1} must be a share of the lap, from 0 to under 1, and one of: ${PAVINGS.join(', ')}.`);
    }
    if (share <= lastShare) refuse(`change ${i + 1} must be further round the lap than the one before.`);
    lastShare = share;
    return [share, paving];
  });
  return tidyPaving(changes);
}
