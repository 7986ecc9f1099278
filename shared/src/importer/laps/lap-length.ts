import { IMPORT_RANGES } from '../../protocol/imports.ts';
import { MAX_LAP_M } from '../../track/files/limits.ts';
import { ImportError } from '../options.ts';

/** Three grids, as validation asks, and a little for the rounding of corners. */
const SHORTEST_LAP_M = 220;
const LENGTH_TOLERANCE = 1.005;
/** A tenth of the longest real circuits. A lap below this whose road is under the other is a model. */
const LONGEST_MODEL_M = 800;
const WIDEST_MODEL_M = 3;

/** `scale` is the one already applied. `slack` allows for a length that is not yet final. */
export function checkLapLength(lengthM: number, scale: number, slack = 1): void {
  if (lengthM * slack >= SHORTEST_LAP_M && lengthM <= MAX_LAP_M * LENGTH_TOLERANCE * slack) return;
  const isShort = lengthM < SHORTEST_LAP_M;
  const power = isShort
    ? Math.ceil(Math.log10(LONGEST_MODEL_M / lengthM))
    : Math.floor(Math.log10(MAX_LAP_M / 3 / lengthM));
  const length = isShort ? `${Number(lengthM.toPrecision(3))} m` : `${(lengthM / 1000).toFixed(1)} km`;
  throw withScale(
    `the lap is ${length} long, and must be from ${SHORTEST_LAP_M} m to ${MAX_LAP_M / 1000} km.`,
    scale * 10 ** power,
  );
}

export function refuseModel(lengthM: number, widthM: number): void {
  if (lengthM >= LONGEST_MODEL_M || !(widthM < WIDEST_MODEL_M)) return;
  throw withScale(
    `the lap is ${Math.round(lengthM)} m long and ${widthM.toFixed(1)} m wide, like a model at one tenth scale.`,
    10,
  );
}

function withScale(cause: string, wanted: number): ImportError {
  const scale = Number(wanted.toPrecision(3));
  const { least, most } = IMPORT_RANGES.scale;
  if (!(scale >= least && scale <= most)) return new ImportError(`${cause} Give its length with --length.`, {});
  return new ImportError(`${cause} Try --scale ${scale}, or give its length with --length.`, { scale });
}
