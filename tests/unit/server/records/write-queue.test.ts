import { expect, test } from '@jest/globals';
import { createLog } from '../../../../server/src/log.ts';
import { WriteQueue } from '../../../../server/src/records/write-queue.ts';

const newQueue = (limits = {}) => new WriteQueue(createLog('silent'), { retryMs: 1, ...limits });
const fail = () => Promise.reject(new Error('database or disk is full'));

test('a write is tried until it commits, and one that never does holds up no other', async () => {
  const queue = newQueue();
  const hopeless = queue.add(1, fail);
  let tries = 0;
  expect(await queue.add(1, () => (++tries < 3 ? fail() : Promise.resolve('saved')))).toBe('saved');
  expect(await queue.add(1, () => Promise.resolve(tries))).toBe(3);
  queue.close();
  await expect(hopeless).rejects.toThrow('stopped before the store came back');
  await expect(queue.add(1, fail)).rejects.toThrow('stopped');
});

test('a full queue refuses new writes and keeps those that it has', async () => {
  const queue = newQueue({ mostWrites: 2, mostBytes: 100 });
  let isUp = false;
  const write = (bytes: number) => queue.add(bytes, () => (isUp ? Promise.resolve(bytes) : fail()));
  const first = write(60);
  await expect(write(50)).rejects.toThrow('Too many');
  const second = write(10);
  await expect(write(1)).rejects.toThrow('Too many');
  isUp = true;
  expect(await Promise.all([first, second])).toEqual([60, 10]);
  await new Promise((resolve) => setTimeout(resolve));
  expect(await write(100)).toBe(100);
});
