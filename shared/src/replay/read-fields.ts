import { cleanText } from '../text/clean-text.ts';
import { ReplayError } from './replay.ts';

// A header is checked by hand, to keep zod out of the pages' download.

export function refuse(field: string): never {
  throw new ReplayError(`This replay is damaged: there is a fault in its ${field}.`);
}

export function fields(value: unknown, field: string): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : refuse(field);
}

export function list(value: unknown, field: string, least: number, most: number): unknown[] {
  return Array.isArray(value) && value.length >= least && value.length <= most ? value : refuse(field);
}

export function number(value: unknown, field: string, least: number, most: number): number {
  return typeof value === 'number' && value >= least && value <= most ? value : refuse(field);
}

export function whole(value: unknown, field: string, least: number, most: number): number {
  return Number.isInteger(value) ? number(value, field, least, most) : refuse(field);
}

export function matching(value: unknown, field: string, pattern: RegExp): string {
  return typeof value === 'string' && pattern.test(value) ? value : refuse(field);
}

export function text(value: unknown, field: string, most: number): string {
  return typeof value === 'string' ? [...cleanText(value.slice(0, 4 * most))].slice(0, most).join('') : refuse(field);
}

export function choice<const Choice>(value: unknown, field: string, choices: readonly Choice[]): Choice {
  return choices.includes(value as Choice) ? (value as Choice) : refuse(field);
}
