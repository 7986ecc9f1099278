import { afterEach, expect, jest, test } from '@jest/globals';
import { stopOnSignals } from '../../../../server/src/cli/stop-signals.ts';
import { createLog } from '../../../../server/src/log.ts';

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('a signal that arrives twice counts once, and a later one ends the process', () => {
  jest.useFakeTimers();
  const handlers = new Map();
  jest.spyOn(process, 'on').mockImplementation((event, handler) => (handlers.set(event, handler), process));
  const exit = jest.spyOn(process, 'exit').mockImplementation(() => undefined as never);
  const close = jest.fn(() => new Promise<void>(() => undefined));
  stopOnSignals({ url: '', log: createLog('silent'), close }, 180);

  handlers.get('SIGINT')();
  jest.advanceTimersByTime(900);
  handlers.get('SIGINT')();
  expect([close.mock.calls, exit.mock.calls]).toEqual([[[0]], []]);
  jest.advanceTimersByTime(200);
  handlers.get('SIGINT')();
  expect(exit).toHaveBeenCalledWith(1);
});
