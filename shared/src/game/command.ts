import type { ZodType } from 'zod';
import { describeIssue } from '../text/checks.ts';
import { RefusalError } from './refusal.ts';

/** Handles a client's message. Its result answers a request, and a `RefusalError` refuses it. */
export type Command = (senderId: string, unchecked: unknown) => unknown;

export function command<Message>(
  schema: ZodType<Message>,
  run: (senderId: string, message: Message) => unknown,
): Command {
  return (senderId, unchecked) => {
    const { data, error } = schema.safeParse(unchecked);
    if (error) throw new RefusalError('bad_message', describeIssue(error));
    return run(senderId, data);
  };
}
