const NEWLINE = 0x0a;

/** The input's lines. One that is too long gives `undefined` as soon as that is known, and the rest of it is dropped. */
export async function* readLines(input: AsyncIterable<Buffer>, mostBytes: number): AsyncGenerator<string | undefined> {
  let pieces: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of input) {
    for (let from = 0; from < chunk.length;) {
      const newline = chunk.indexOf(NEWLINE, from);
      const to = newline < 0 ? chunk.length : newline;
      const wasTooLong = bytes > mostBytes;
      bytes += to - from;
      if (bytes <= mostBytes) pieces.push(chunk.subarray(from, to));
      else if (!wasTooLong) yield undefined;
      if (newline >= 0) {
        if (bytes <= mostBytes) yield Buffer.concat(pieces).toString();
        [pieces, bytes] = [[], 0];
      }
      from = to + 1;
    }
  }
  if (bytes > 0 && bytes <= mostBytes) yield Buffer.concat(pieces).toString();
}
