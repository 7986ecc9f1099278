import { z } from 'zod';
import { createEnvironment, ResetNeededError, type Environment } from '../../../shared/src/environment/environment.ts';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { checkedOptions } from '../../../shared/src/text/checks.ts';
import { loadNamed, type ThemesAndCars } from './env-options.ts';
import { CommandError } from './exit.ts';

export const MOST_LINE_BYTES = 2 ** 20;
/** Also the most requests in a line. */
export const MOST_ENVIRONMENTS = 1024;

type ErrorCode = 'bad_request' | 'too_large' | 'reset_needed' | 'not_drivable';

const env = z.int('Give the number that create answered with.');
const requestSchema = z.discriminatedUnion(
  'op',
  [
    z.strictObject({
      op: z.literal('create'),
      options: z.record(z.string(), z.unknown(), 'Give an object.').default({}),
    }),
    z.strictObject({ op: z.literal('reset'), env, seed: z.custom<string | number>().nullish() }),
    // The environment checks the seed and the action.
    z.strictObject({ op: z.literal('step'), env, action: z.custom<number[]>().default([]) }),
    z.strictObject({ op: z.literal('close'), env }),
  ],
  'A request is an object whose op is create, reset, step or close.',
);

/** The environments of one `hairpin env`, and its answers to requests. */
export class EnvSession {
  private readonly environments = new Map<number, Environment>();
  private readonly known: ThemesAndCars;
  private created = 0;

  constructor(known: ThemesAndCars) {
    this.known = known;
  }

  /** `line` is undefined if it was too long. Each request of an array succeeds or fails by itself. */
  async answerLine(line: string | undefined): Promise<object> {
    if (line === undefined) return refusal('too_large', `A line may be at most ${MOST_LINE_BYTES} bytes.`);
    let requests: unknown;
    try {
      requests = JSON.parse(line);
    } catch {
      return refusal(
        'bad_request',
        'This line is not JSON. Look for a NaN, an Infinity, a stray comma or a missing end.',
      );
    }
    if (!Array.isArray(requests)) return this.answer(requests).catch(refusalOf);
    if (requests.length > MOST_ENVIRONMENTS) {
      return refusal('too_large', `A line may hold at most ${MOST_ENVIRONMENTS} requests.`);
    }
    const answers: object[] = [];
    for (const request of requests) answers.push(await this.answer(request).catch(refusalOf));
    return answers;
  }

  private async answer(unchecked: unknown): Promise<object> {
    const request = checkedOptions(requestSchema, unchecked);
    if (request.op === 'create') return this.create(request.options);
    const environment = this.environments.get(request.env);
    if (!environment) return refusal('bad_request', `env: There is no environment ${request.env}. Create one first.`);
    if (request.op === 'step') return environment.step(request.action);
    if (request.op === 'reset') return environment.reset(request.seed ?? undefined);
    this.environments.delete(request.env);
    return {};
  }

  private async create(options: Record<string, unknown>): Promise<object> {
    if (this.environments.size >= MOST_ENVIRONMENTS) {
      return refusal('too_large', `At most ${MOST_ENVIRONMENTS} environments may be open. Close one first.`);
    }
    const environment = createEnvironment(await loadNamed(options, this.known), this.known.themes);
    this.environments.set(this.created, environment);
    return { env: this.created++, observationSize: environment.observationSize };
  }
}

function refusal(code: ErrorCode, message: string): object {
  return { error: { code, message } };
}

function refusalOf(error: unknown): object {
  if (error instanceof ResetNeededError) return refusal('reset_needed', error.message);
  if (error instanceof GenerationError) return refusal('not_drivable', error.message);
  if (error instanceof RangeError || error instanceof CommandError) return refusal('bad_request', error.message);
  throw error;
}
