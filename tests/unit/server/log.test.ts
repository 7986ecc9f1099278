import { expect, test } from '@jest/globals';
import { colyseusLogger, createLog } from '../../../server/src/log.ts';

function capture() {
  const lines: string[] = [];
  return { lines, log: createLog('info', { write: (line) => void lines.push(line) }) };
}

test('a fault inside Colyseus is logged as an error, and a client’s bad frame is not', () => {
  const { lines, log } = capture();
  colyseusLogger(log).error('TypeError: a bug\n    at encode (/app/node_modules/@colyseus/schema/build/index.mjs:1:1)');
  colyseusLogger(log).error('Error: Unexpected end\n    at read (/app/node_modules/msgpackr/unpack.js:1:1)');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: 50, msg: expect.stringContaining('a bug') }]);
});

test('an entry is one line, without tokens or the command that failed', () => {
  const { lines, log } = capture();
  const err = Object.assign(new Error('WRONGPASS'), { command: { name: 'auth', args: ['secret'] } });
  log.error({ err, options: { token: 'secret', name: 'a\n\u001b[2Jb' } }, 'failed');
  expect(lines[0]).toMatch(/^\P{Cc}*WRONGPASS\P{Cc}*\n$/u);
  expect(lines[0]).not.toContain('secret');
});
