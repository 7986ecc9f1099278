import type { CreateOptions, JoinOptions } from '../../../shared/src/protocol/messages.ts';
import type { RoamOptions } from '../../../shared/src/protocol/roam.ts';
import type { TrialOptions } from '../../../shared/src/protocol/trial.ts';
import { pageId } from './tab-memory.ts';

/** `join` takes back the seat that this tab held in the room before a reload, if there is one. */
type RoomRequest =
  | { kind: 'quick'; options: JoinOptions & Pick<CreateOptions, 'skill'> }
  | { kind: 'create'; options: CreateOptions }
  | { kind: 'join'; roomId: string; options: JoinOptions }
  | { kind: 'roam'; options: RoamOptions & Pick<JoinOptions, 'token'> }
  | { kind: 'trial'; options: TrialOptions }
  | { kind: 'showcase' };

/** `seat` tells the drivers of one page apart. The owner's is 0. */
export type JoinRequest = RoomRequest & { seat?: number };

/** For `refused` and `busy`, the message is the server's reason. */
export class JoinError extends Error {
  readonly kind: 'full' | 'gone' | 'banned' | 'refused' | 'busy' | 'unreachable';

  constructor(kind: JoinError['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

/** The request, saying which page it comes from. */
export function withPage<Request extends JoinRequest>(request: Request): Request {
  const page = pageId();
  return page && 'options' in request ? { ...request, options: { ...request.options, page } } : request;
}
