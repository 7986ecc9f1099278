import { z } from 'zod';
import { EXPORT_FORMATS } from '../protocol/exports.ts';
import { MOST_PER_PAGE } from '../protocol/paging.ts';
import { MAX_NAME_LENGTH } from '../protocol/players.ts';
import { GALLERY_SORTS } from '../protocol/tracks.ts';
import { PHYSICS_VERSION } from '../race/physics-version.ts';
import { shownText } from '../text/checks.ts';
import { FLIPS } from '../track/flips.ts';
import { MAX_TRACK_NAME_LENGTH } from '../track/track-data.ts';
import { trackName } from '../track/track-name.ts';

export const pageQuery = z.object({
  page: z.coerce.number().int().min(1).max(1e7).default(1),
  perPage: z.coerce.number().int().min(1).max(MOST_PER_PAGE).default(20),
});

const nameError = `Give a name of 1 to ${MAX_TRACK_NAME_LENGTH} characters.`;
export const saveBody = z.object({
  name: z
    .string(nameError)
    .refine((name) => [...name.trim()].length <= MAX_TRACK_NAME_LENGTH && trackName(name) !== '', nameError),
});
export const nameBody = z.object({ name: shownText(MAX_NAME_LENGTH).refine((name) => name !== '', 'Give a name') });
export const nameQuery = z.object({ name: z.string().max(1000).optional() });
export const formatChoice = z.object({ format: z.enum(EXPORT_FORMATS) });
export const galleryQuery = pageQuery.extend({
  perPage: z.coerce.number().int().min(1).max(60).default(24),
  sort: z.enum(GALLERY_SORTS).default('new'),
});
export const carQuery = z.object({ car: z.string().max(64).optional() });
export const ghostQuery = carQuery.extend({
  physics: z.coerce.number().int().min(1).max(1e6).default(PHYSICS_VERSION),
});
export const boardQuery = pageQuery.extend(ghostQuery.shape);
export const dayChoice = z.object({ day: z.iso.date('Give a day such as 2027-01-31').optional() });

export const flipChoice = z.object({ flip: z.enum(FLIPS) });
