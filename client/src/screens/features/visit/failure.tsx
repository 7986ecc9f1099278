import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { UNREACHABLE } from '../../blocks/browser/api.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { MessagePage } from '../../blocks/ui/page.tsx';

interface Explanation {
  title: string;
  message: string;
  remedy: 'watch' | 'retry' | 'reload' | 'quick';
}

const EXPLANATIONS = {
  full: {
    title: 'This room is full',
    message: 'Every seat is taken. You can watch, and take a seat when one comes free.',
    remedy: 'watch',
  },
  gone: {
    title: 'This room has closed',
    message: 'A room closes when everyone has left. Ask for a new link, or find another race.',
    remedy: 'quick',
  },
  refused: { title: 'The room could not be opened', message: 'The server turned the request down.', remedy: 'quick' },
  busy: { title: 'The server is busy', message: 'Try again in a moment.', remedy: 'retry' },
  kicked: {
    title: 'You were removed',
    message: 'The host removed you from the room. There are other races to join.',
    remedy: 'quick',
  },
  banned: {
    title: 'You cannot rejoin this room',
    message: 'The host removed you from it. There are other races to join.',
    remedy: 'quick',
  },
  closed: {
    title: 'This room has closed',
    message: 'The server is restarting, or the race was paused for 30 minutes. Find another race in a moment.',
    remedy: 'quick',
  },
  unreachable: {
    title: 'Server unreachable',
    message: 'The server is not answering. Check your connection and try again.',
    remedy: 'retry',
  },
  lost: {
    title: 'Connection lost',
    message: 'The server could not be reached in time to keep your seat. If the room is still open, you can rejoin it.',
    remedy: 'retry',
  },
  noWebGl: {
    title: 'Hairpin needs WebGL',
    message:
      'This browser cannot draw the race. Turn on hardware acceleration in its settings, or try another browser.',
    remedy: 'reload',
  },
  picture: {
    title: 'The race could not be drawn',
    message: 'Part of the game failed to load or stopped. Reload the page to rejoin.',
    remedy: 'reload',
  },
} satisfies Record<string, Explanation>;

/** In place of the explanations that speak of a server or of other people. */
const WITHOUT_SERVER: Partial<Record<Failure['kind'], Partial<Explanation>>> = {
  gone: { message: 'A room closes when you leave it.' },
  closed: { message: 'The race was paused for 30 minutes, or could not go on.' },
  unreachable: { title: 'Game not loaded', message: UNREACHABLE },
};

const IN_CAREER: Partial<Explanation> = {
  message: 'Every race that was saved still counts. Your cup goes on from the next one.',
  remedy: 'retry',
};

export interface Failure {
  kind: keyof typeof EXPLANATIONS;
  /** The server's own words. */
  reason?: string;
}

interface FailurePageProps {
  failure: Failure;
  address: string;
  onRetry: () => void;
}

export function FailurePage({ failure: { kind, reason }, address, onRetry }: FailurePageProps): JSX.Element {
  const { route } = useLocation();
  const isCareerCut = address.startsWith('/career/') && (kind === 'closed' || kind === 'lost');
  const { title, message, remedy } = {
    ...EXPLANATIONS[kind],
    ...(!HAS_SERVER && WITHOUT_SERVER[kind]),
    ...(isCareerCut && IN_CAREER),
  };
  const raceBots = (): void => goTo('/new?mode=race');
  // The remedy replaces this page in the history, so that Back does not lead to the same dead end.
  const goTo = (to: string): void => (to === address ? onRetry() : route(to, true));
  const remedies: Record<Explanation['remedy'], [label: string, act: () => void]> = {
    watch: ['Watch this room', () => goTo(address.replace('/race/', '/watch/'))],
    quick: HAS_SERVER ? ['Quick race', () => goTo('/new?mode=quick')] : ['Race bots', raceBots],
    retry: ['Try again', onRetry],
    reload: ['Reload', () => location.reload()],
  };
  const [label, act] = remedies[remedy];
  return (
    <MessagePage title={title} message={((kind === 'refused' || kind === 'busy') && reason) || message}>
      <Button variant="primary" onClick={act}>
        {label}
      </Button>
      {HAS_SERVER && remedy === 'quick' && <Button onClick={raceBots}>Race bots</Button>}
      <LinkButton href="/">Home</LinkButton>
    </MessagePage>
  );
}
