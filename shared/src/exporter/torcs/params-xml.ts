import { thousandths } from '../../geometry/scalar.ts';
import { escapeMarkup } from '../../pictures/markup.ts';

/** Lines of TORCS's parameter format, in which everything is a section, a text or a number. */
export type Lines = string[];

export function section(name: string, ...contents: Lines[]): Lines {
  return [`<section name="${escapeMarkup(name)}">`, ...indented(contents), '</section>'];
}

export function text(name: string, value: string): Lines {
  return [`<attstr name="${name}" val="${escapeMarkup(value)}"/>`];
}

export function number(name: string, value: number, unit?: 'm' | 'deg'): Lines {
  return [`<attnum name="${name}"${unit ? ` unit="${unit}"` : ''} val="${value}"/>`];
}

/** A length that nothing is summed from, for which millimetres will do. */
export function metres(name: string, valueM: number): Lines {
  return number(name, thousandths(valueM), 'm');
}

export function paramsFile(name: string, ...contents: Lines[]): string {
  const head = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<params name="${escapeMarkup(name)}" type="trackdef" mode="mw">`,
  ];
  return [...head, ...indented(contents), '</params>', ''].join('\n');
}

function indented(contents: Lines[]): Lines {
  return contents.flat().map((line) => `  ${line}`);
}
