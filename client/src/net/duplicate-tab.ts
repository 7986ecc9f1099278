// "Duplicate tab" copies session storage, and the tokens of the first tab's seats with it. A page signs the storage while
// it is open, so a signature that is already there is either a duplicate's or a crashed page's. Only the first answers.
// Web Locks would say so at once, but a page on plain HTTP, as on a home network, does not have them.
import { forgetTab, keepHolder, recallHolder } from './tab-memory.ts';

/** The first tab may be busy painting a track. */
const ANSWER_WITHIN_MS = 3000;

let checking: Promise<void> | undefined;

/** Resolves once this tab remembers no seat that another still holds. */
export function leaveOriginalTabAlone(): Promise<void> {
  return (checking ??= typeof document === 'undefined' ? Promise.resolve() : check());
}

async function check(): Promise<void> {
  const channel = new BroadcastChannel('hairpin.tabs');
  const holder = recallHolder();
  if (holder && (await isAnswered(channel, holder))) forgetTab();

  const own = crypto.getRandomValues(new Uint32Array(2)).join('-');
  channel.onmessage = ({ data }) => data === `${own}?` && channel.postMessage(own);
  keepHolder(own);
  addEventListener('pageshow', () => keepHolder(own));
  addEventListener('pagehide', () => keepHolder(undefined));
}

function isAnswered(channel: BroadcastChannel, holder: string): Promise<boolean> {
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => data === holder && resolve(true);
    channel.postMessage(`${holder}?`);
    setTimeout(resolve, ANSWER_WITHIN_MS, false);
  });
}
