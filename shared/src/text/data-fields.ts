import { z } from 'zod';

// The fields of an owner's theme and car files. Each message follows the field's name.

export function range(least: number, most: number): z.ZodNumber {
  return z
    .number({ error: `must be a number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

export function whole(least: number, most: number): z.ZodNumber {
  return z
    .number({ error: `must be a whole number from ${least} to ${most}` })
    .int()
    .min(least)
    .max(most);
}

export function formatVersion<const Version extends number>(version: Version, noun: string): z.ZodLiteral<Version> {
  return z.literal(version, {
    error: ({ input }) =>
      typeof input === 'number' && input > version
        ? `must be ${version} (update Hairpin to read a newer ${noun})`
        : `must be the number ${version}`,
  });
}

export function slug(pattern: RegExp): z.ZodString {
  return z
    .string({ error: 'must be 1 to 32 lower-case letters, digits and hyphens, starting with a letter' })
    .regex(pattern);
}

export function oneLine(most: number): z.ZodString {
  return z
    .string({ error: `must be 1 to ${most} characters on one line, with no control characters` })
    .trim()
    .regex(new RegExp(`^[^\\p{Cc}\\p{Zl}\\p{Zp}]{1,${most}}$`, 'u'));
}
