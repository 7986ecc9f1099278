export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 64;
const NUMBER = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const GROUP_MARKS = { '.': /[, '’]/g, ',': /[. '’]/g };

/** The cell's value, or undefined if it is no number with this decimal mark. */
export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  const text = NUMBER[mark].test(cell) ? cell : asTyped(cell);
  if (!NUMBER[mark].test(text)) return undefined;
  return Number(text.replace(GROUP_MARKS[mark], '').replace(',', '.'));
}

export function isNumber(cell: string): boolean {
  return parseNumber(cell, '.') !== undefined || parseNumber(cell, ',') !== undefined;
}

/** The mark that more of the cells need. Undefined if none needs either, as with 12 and 1,234. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  let points = 0;
  let commas = 0;
  for (const cell of cells) {
    const readsWithPoint = parseNumber(cell, '.') !== undefined;
    const readsWithComma = parseNumber(cell, ',') !== undefined;
    if (readsWithPoint && !readsWithComma) points++;
    if (readsWithComma && !readsWithPoint) commas++;
  }
  if (points + commas === 0) return undefined;
  return commas > points ? ',' : '.';
}

/** Undoes typesetting: wide digits, special spaces, a true minus sign, a spreadsheet's ="1.5" or '1.5, a unit. */
function asTyped(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/[−–]/, '-')
    .replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(/ ?m$/, '');
}
