import { z, type ZodError } from 'zod';
import { cleanText } from './clean-text.ts';

/** Length is counted in code points, so that no script gets a shorter name. */
export function shownText(most: number): z.ZodType<string> {
  const tooLong = `Use at most ${most} characters`;
  return z
    .string()
    .max(4 * most, tooLong)
    .transform(cleanText)
    .refine((text) => [...text].length <= most, tooLong);
}

/** The first thing wrong with a request or a message, with the field that it is in. */
export function describeIssue({ issues: [issue] }: ZodError): string {
  return issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message;
}

/** Throws a `RangeError` that names a bad option. */
export function checkedOptions<Options>(schema: z.ZodType<Options>, unchecked: unknown): Options {
  const { data, error } = schema.safeParse(unchecked);
  if (error) throw new RangeError(describeIssue(error));
  return data;
}
