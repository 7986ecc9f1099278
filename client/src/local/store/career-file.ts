import { z } from 'zod';
import { CAREER_IDS } from '../../../../shared/src/career/career-plan.ts';
import { CUP_RECORD_VERSION, type Career } from '../../../../shared/src/career/cup-record.ts';
import { HttpError } from '../../../../shared/src/catalog/http-error.ts';
import { CUP_RACES } from '../../../../shared/src/protocol/cup-state.ts';
import { MAX_CAR_NUMBER, MAX_NAME_LENGTH } from '../../../../shared/src/protocol/players.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { describeIssue, shownText } from '../../../../shared/src/text/checks.ts';
import { decodeText } from '../../../../shared/src/track/files/decode-text.ts';

const CAREER_FILE_VERSION = 1;
const MOST_BYTES = 256 * 1024;

const place = z.int().min(0).max(MAX_CARS);
const row = z.object({
  name: shownText(MAX_NAME_LENGTH),
  colour: z.string().regex(/^#[0-9a-f]{6}$/),
  number: z.int().min(0).max(MAX_CAR_NUMBER),
  isBot: z.boolean(),
  points: z.int().min(0).max(1000),
  places: z.array(place).max(CUP_RACES.most),
});
const record = z.object({
  version: z.literal(CUP_RECORD_VERSION),
  place: place.min(1).nullable(),
  table: z
    .array(row)
    .max(MAX_CARS)
    .refine((rows) => rows.every(({ places }) => places.length === rows[0].places.length), 'The rows differ in length'),
});
const careerFile = z.object({
  version: z.literal(CAREER_FILE_VERSION),
  career: z.partialRecord(z.enum(CAREER_IDS), record),
});

/** What carries a career to another browser, where there is no server to keep it. */
export function writeCareerFile(career: Career): object {
  return { version: CAREER_FILE_VERSION, career };
}

/** Throws an `HttpError` whose message is fit to show. */
export function readCareerFile(bytes: Uint8Array): Career {
  const refuse = (message: string): never => {
    throw new HttpError(400, 'bad_request', message);
  };
  if (bytes.length > MOST_BYTES) refuse(`A career file is at most ${MOST_BYTES / 1024} kB.`);
  let parsed: unknown;
  try {
    parsed = JSON.parse(decodeText(bytes));
  } catch {
    refuse('This is not a Hairpin career file, or it is damaged.');
  }
  const { version, career } = (parsed ?? {}) as { version?: unknown; career?: unknown };
  if (career === undefined) refuse('This is not a Hairpin career file.');
  if (typeof version === 'number' && version > CAREER_FILE_VERSION)
    refuse('This career is from a newer Hairpin. Reload the page to update.');
  const { data, error } = careerFile.safeParse(parsed);
  return error ? refuse(`This career file is damaged. ${describeIssue(error)}`) : data.career;
}
