import { afterEach, expect, jest, test } from '@jest/globals';
import { PoolBusyError } from '../../../../server/src/workers/pool.ts';
import { GeneratorPool } from '../../../../server/src/workers/pool.ts';
import { GenerationError } from '../../../../shared/src/generator/errors.ts';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { circleData } from '../../../support/tracks.ts';

const worker = new URL('../../../support/faulty-worker.ts', import.meta.url);
let pool: GeneratorPool;

afterEach(async () => {
  jest.restoreAllMocks();
  await pool.close();
});

test('does in a thread what the generator does here, and errors keep their kind', async () => {
  pool = new GeneratorPool({ threads: 1 });
  const options = { seed: 'pool', method: 'radial' } as const;
  expect(await pool.generate(options)).toEqual(generateTrack(options));
  expect((await pool.validate(circleData())).valid).toBe(true);
  expect((await pool.racingLine(circleData())).length).toBeGreaterThan(10);
  const refusal = await pool.generate({ points: 40, stability: 0, length: 400 }).catch((error) => error);
  expect(refusal).toBeInstanceOf(GenerationError);
  expect(refusal.rejected).toHaveLength(8);
});

test('refuses work beyond its queue, and finishes the rest', async () => {
  pool = new GeneratorPool({ threads: 1, maxQueue: 2, worker });
  const accepted = ['a', 'b', 'c'].map((seed) => pool.generate({ seed }));
  await expect(pool.generate({ seed: 'd' })).rejects.toBeInstanceOf(PoolBusyError);
  expect((await Promise.all(accepted)).map(({ seed }) => seed)).toEqual(['a', 'b', 'c']);
  expect((await pool.generate({ seed: 'e' })).seed).toBe('e');
});

test('outlives a worker that dies', async () => {
  pool = new GeneratorPool({ threads: 1, worker });
  const [dying, next] = ['die', 'next'].map((seed) => pool.generate({ seed }));
  await expect(dying).rejects.toThrow(/exited/);
  expect((await next).seed).toBe('next');
});

test('ends a task at its time limit, and goes on to the next', async () => {
  pool = new GeneratorPool({ threads: 1, worker });
  await pool.generate({ seed: 'warm' });
  const limit = new AbortController();
  jest.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(limit.signal);
  const [hanging, next] = ['hang', 'next'].map((seed) => pool.generate({ seed }));
  setTimeout(() => limit.abort(), 50);
  await expect(hanging).rejects.toThrow(/took over 60 s/);
  expect((await next).seed).toBe('next');
});

test('closing fails what is running, waiting and yet to come', async () => {
  pool = new GeneratorPool({ threads: 1, worker });
  await pool.generate({ seed: 'warm' });
  const outcomes = ['hang', 'waiting'].map((seed) => pool.generate({ seed }).catch((error) => error));
  await new Promise((resolve) => setTimeout(resolve, 20));
  await pool.close();
  outcomes.push(pool.generate({ seed: 'late' }).catch((error) => error));
  for (const outcome of outcomes) expect(await outcome).toBeInstanceOf(PoolBusyError);
});
