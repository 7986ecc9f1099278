import { z } from 'zod';
import { MOST_PER_PAGE } from '../../../shared/src/protocol/paging.ts';

export const pageQuery = z.object({
  page: z.coerce.number().int().min(1).max(1e7).default(1),
  perPage: z.coerce.number().int().min(1).max(MOST_PER_PAGE).default(20),
});
