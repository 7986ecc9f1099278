import { planCareer, type CareerPlan } from '../../career/career-plan.ts';
import type { CupRow } from '../../career/cup-record.ts';
import { LESSON_ID } from '../../career/lesson.ts';
import type { CreateOptions } from '../../protocol/messages.ts';
import type { RecordStore } from '../host.ts';
import { RefusalError } from '../refusal.ts';
import type { CareerOwner } from './cup.ts';

/** A cup of the career, as far as its player has got in it. */
export interface OpenedCareer {
  plan: CareerPlan;
  owner: CareerOwner;
  rows: readonly CupRow[] | undefined;
  /** In place of those asked for, so that no request can make a cup easier. */
  options: CreateOptions;
}

/** Undefined unless the options ask for one. */
export async function openCareer(
  records: RecordStore,
  { career: cupId, name = '', start }: CreateOptions,
  keyHash: string | undefined,
): Promise<OpenedCareer | undefined> {
  if (cupId === undefined) return undefined;
  if (keyHash === undefined) throw new RefusalError('no_token', 'A career needs a token to keep it under.');
  // Starting afresh would overwrite an attempt that the store still has.
  const career = await records.findCareer(keyHash).catch(() => {
    throw new RefusalError('busy', 'Your career cannot be read just now. Try again in a moment.');
  });
  const plan = planCareer(cupId);
  return {
    plan,
    owner: { cupId, signer: { keyHash, name } },
    rows: career[cupId]?.table,
    options: { ...plan.settings, roomName: plan.title, private: true, start: cupId === LESSON_ID ? 'now' : start },
  };
}
