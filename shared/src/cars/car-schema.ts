import { z } from 'zod';
import { formatVersion, oneLine, range, slug, whole } from '../text/data-fields.ts';
import {
  BODIES,
  CAR_FORMAT_VERSION,
  CAR_NAME,
  CAR_RANGES,
  COUNTED_FIGURES,
  mismatchIn,
  MOST_CAR_TEXT,
  type CarFigures,
  type CarModel,
} from './car-model.ts';

const figures = Object.fromEntries(
  Object.entries(CAR_RANGES).map(([field, limits]) => [
    field,
    (COUNTED_FIGURES.includes(field) ? whole : range)(...limits),
  ]),
) as Record<keyof CarFigures, z.ZodNumber>;

export const carSchema: z.ZodType<CarModel> = z
  .strictObject({
    version: formatVersion(CAR_FORMAT_VERSION, 'car'),
    name: slug(CAR_NAME),
    title: oneLine(MOST_CAR_TEXT.title),
    about: oneLine(MOST_CAR_TEXT.about),
    body: z.enum(BODIES),
    ...figures,
  })
  .check(({ value, issues }) => {
    const mismatch = issues.length === 0 && mismatchIn(value);
    if (mismatch) issues.push({ code: 'custom', path: [mismatch.field], message: mismatch.fault, input: value });
  });
