import { Parser } from 'htmlparser2';
import { quoted, TrackFileError } from '../../track/files/track-file-error.ts';

export interface Element {
  /** In lower case, without its prefix. */
  tag: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
  text: string;
  /** Counted from 1. */
  line: number;
}

const MOST_DEPTH = 100;
const MOST_ELEMENTS = 500_000;

/**
 * The document's top elements. The parser has no notion of a DTD, so it cannot expand an entity or fetch anything. It
 * forgives a bare ampersand, as Google Earth does.
 */
export function parseXml(text: string): Element[] {
  const open: Element[] = [{ tag: '', attributes: {}, children: [], text: '', line: 1 }];
  const lineAt = lineCounter(text);
  let count = 0;
  const refuse = (cause: string, line: number): never => {
    throw new TrackFileError(cause, `Line ${line}`);
  };
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const line = lineAt(parser.startIndex);
        if (open.length > MOST_DEPTH) refuse(`elements may nest at most ${MOST_DEPTH} deep.`, line);
        if (++count > MOST_ELEMENTS)
          refuse(`a file may hold at most ${MOST_ELEMENTS.toLocaleString('en')} elements.`, line);
        const tag = name.slice(name.indexOf(':') + 1).toLowerCase();
        const element = { tag, attributes, children: [], text: '', line };
        open[open.length - 1].children.push(element);
        open.push(element);
      },
      ontext(piece) {
        open[open.length - 1].text += piece;
      },
      onclosetag(name, isImplied) {
        const isSelfClosing = text[parser.endIndex - 1] === '/';
        const { line } = open[open.length - 1];
        if (isImplied && !isSelfClosing) refuse(`the element ${quoted(name)} never ends. Is the file cut short?`, line);
        open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  if (open.length !== 1) refuse('the file is cut short.', lineAt(text.length));
  return open[0].children;
}

/** For places that never go back, so that the text is read once. */
function lineCounter(text: string): (index: number) => number {
  let line = 1;
  let counted = 0;
  return (index) => {
    for (; counted < index; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}

export function childrenOf(parent: Element, tag: string): Element[] {
  return parent.children.filter((child) => child.tag === tag);
}

/** In the file's order. It does not look inside those that it finds. */
export function descendantsOf(parent: Element, ...tags: string[]): Element[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    if (tags.includes(element.tag)) found.push(element);
    else element.children.forEach(visit);
  };
  parent.children.forEach(visit);
  return found;
}

export function textOf(parent: Element | undefined, tag: string): string {
  return parent?.children.find((child) => child.tag === tag)?.text.trim() ?? '';
}
