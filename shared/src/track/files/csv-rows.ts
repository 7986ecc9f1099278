import { CsvError, parse, type Options } from 'csv-parse/sync';
import { isNumber } from './csv-numbers.ts';
import { MAX_FILE_POINTS } from './limits.ts';
import { tooManyPoints, TrackFileError } from './track-file-error.ts';

export interface Row {
  /** Counted from 1, as an editor shows it. */
  line: number;
  /** Trimmed, without empty ones at the end. */
  cells: string[];
}

/** A tie goes to the earlier, so that commas are decimal marks wherever something else parts the cells. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const SAMPLED_LINES = 60;
const SAMPLED_LINE_LENGTH = 1000;
/** Room for titles, comments and a blank line after every point. */
const MAX_LINES = 2.1 * MAX_FILE_POINTS;
const MAX_LINE_LENGTH = 10_000;
const CSV_OPTIONS: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };

/** The rows that hold anything, comments included. */
export function csvRows(text: string): Row[] {
  const lines = text.split('\n', MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooManyPoints();
  const tooLong = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (tooLong >= 0) {
    throw new TrackFileError('this line is far too long. Give each point a line of its own.', `Line ${tooLong + 1}`);
  }
  const delimiter = delimiterOf(lines);
  const rows: Row[] = [];
  let lastLine = 0;
  const keep = (record: string[], { lines: line }: { lines: number }): null => {
    const cells = tidyCells(record, delimiter);
    if (cells.length > 0) rows.push({ line, cells });
    lastLine = line;
    return null;
  };
  try {
    parse(withPlainComments(text), { ...CSV_OPTIONS, delimiter, ltrim: true, skip_empty_lines: true, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const opened = lines.findIndex((line, i) => i >= lastLine && line.includes('"'));
    throw new TrackFileError('a quotation mark is never closed.', `Line ${opened + 1}`);
  }
  return rows;
}

/** A comment may hold the header, so it is parsed too, but a quotation mark in it must not swallow the next rows. */
function withPlainComments(text: string): string {
  return text.replace(/^[ \t]*#.*/gm, (comment) => comment.replaceAll('"', ''));
}

function tidyCells(record: readonly string[], delimiter: string): string[] {
  const cells = record.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  while (cells.at(-1) === '') cells.pop();
  // Spaces also part a heading from its comment mark and from a unit in brackets.
  return delimiter === ' ' ? cells.filter((cell) => !/^(#?|[([]m[)\]])$/.test(cell)) : cells;
}

/** The delimiter that turns the most of the file's last lines into numbers. Titles are at the other end. */
function delimiterOf(lines: readonly string[]): string {
  const sample = lines
    .filter((line) => /\d/.test(line) && !line.startsWith('#'))
    .slice(-SAMPLED_LINES)
    .map((line) => line.slice(0, SAMPLED_LINE_LENGTH));
  const scores = DELIMITERS.map((delimiter) => sample.reduce((sum, line) => sum + numberShare(line, delimiter), 0));
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

function numberShare(line: string, delimiter: string): number {
  try {
    const [record = []] = parse(line, { ...CSV_OPTIONS, delimiter, ltrim: true });
    const cells = tidyCells(record, delimiter).filter((cell) => cell !== '');
    const numbers = cells.filter(isNumber).length;
    return numbers >= 2 ? numbers / cells.length : 0;
  } catch {
    return 0;
  }
}
