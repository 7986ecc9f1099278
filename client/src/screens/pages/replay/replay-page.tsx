import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { replayPath } from '../../../../../shared/src/protocol/records.ts';
import { REPLAY_EXTENSION, ReplayError } from '../../../../../shared/src/replay/replay.ts';
import { ApiError, fetchBytes } from '../../blocks/browser/api.ts';
import { useLateRoute } from '../../blocks/navigation/late-route.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { FileDrop } from '../../blocks/ui/file-drop.tsx';
import { FileInput } from '../../blocks/ui/file-input.tsx';
import { LoadingPage, MessagePage } from '../../blocks/ui/page.tsx';
import { Notice, Toasts, useExpiring } from '../../blocks/ui/status.tsx';
import { prefetchStage } from '../../features/stage/frame-loop.ts';
import { FailurePage, type Failure } from '../../features/visit/failure.tsx';
import { openReplay, openReplayFile, type OpenedReplay } from './open-replay.ts';
import { ReplayScreen } from './replay-screen.tsx';

const REFUSAL_SHOWN_MS = 8000;
const INVITATION = `Choose a ${REPLAY_EXTENSION} file, or drop one on this page. It is not uploaded.`;

/** How the replay at an address turned out. The address without an id is that of a file. */
interface Opened {
  id: string;
  serial: number;
  opened?: OpenedReplay;
  error?: Error;
}

export function ReplayPage({ id = '' }: { id?: string }): JSX.Element {
  const route = useLateRoute();
  const picker = useRef<HTMLInputElement>(null);
  const [opened, setOpened] = useState<Opened>();
  const [tries, setTries] = useState(0);
  const [isReading, setReading] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const [refusal, setRefusal] = useExpiring<Error>(REFUSAL_SHOWN_MS);
  const shown = opened?.id === id ? opened : undefined;
  const show = (next: Omit<Opened, 'serial'>): void =>
    setOpened((last) => ({ ...next, serial: (last?.serial ?? 0) + 1 }));

  useEffect(() => {
    if (!id) return undefined;
    const left = new AbortController();
    prefetchStage();
    fetchBytes(replayPath(encodeURIComponent(id)), { signal: left.signal })
      .then(openReplay)
      .then(
        (opened) => !left.signal.aborted && show({ id, opened }),
        (error: Error) => !left.signal.aborted && show({ id, error }),
      );
    return () => left.abort();
  }, [id, tries]);

  async function openFile(file: File): Promise<void> {
    setReading(true);
    const outcome: Partial<Opened> = await openReplayFile(file).then(
      (opened) => ({ opened }),
      (error: Error) => ({ error }),
    );
    setReading(false);
    setRefusal(shown?.opened && outcome.error);
    // A bad file does not stop the replay that is playing.
    if (outcome.error && shown?.opened) return;
    show({ ...outcome, id: '' });
    if (id) route('/replay');
  }

  function retry(): void {
    setOpened(undefined);
    setTries(tries + 1);
  }

  if (failure) return <FailurePage failure={failure} address="/replay" onRetry={() => setFailure(undefined)} />;
  const pick = (): void => picker.current?.click();
  return (
    <>
      {shown?.opened ? (
        <ReplayScreen key={shown.serial} opened={shown.opened} id={id} onOpen={pick} onFailure={setFailure} />
      ) : isReading || (id && !shown) ? (
        <LoadingPage label="Loading the replay…" />
      ) : (
        <NoReplay error={shown?.error} onOpen={pick} onRetry={id ? retry : undefined} />
      )}
      <FileInput ref={picker} onFile={(file) => void openFile(file)} />
      <FileDrop label="Drop a replay" onFile={(file) => void openFile(file)} />
      <Toasts>
        {isReading && shown?.opened && <Notice>Opening the file…</Notice>}
        {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      </Toasts>
    </>
  );
}

interface NoReplayProps {
  error?: Error;
  onOpen: () => void;
  onRetry?: () => void;
}

function NoReplay({ error, onOpen, onRetry }: NoReplayProps): JSX.Element {
  const isMissing = error instanceof ApiError && error.status === 404;
  const canRetry = onRetry && !isMissing && !(error instanceof ReplayError);
  const [title, message] = !error
    ? ['Watch a replay', INVITATION]
    : isMissing
      ? [
          'Replay not found',
          'Check that the whole link was copied. Old replays are removed, but a downloaded one still plays.',
        ]
      : [canRetry ? 'Replay not loaded' : 'This replay cannot be played', error.message];
  return (
    <MessagePage title={title} message={message}>
      {canRetry && (
        <Button variant="primary" onClick={onRetry}>
          Try again
        </Button>
      )}
      <Button variant={canRetry ? 'secondary' : 'primary'} icon="upload" onClick={onOpen}>
        Open a file
      </Button>
      <LinkButton href="/player">Your races</LinkButton>
      <LinkButton href="/">Home</LinkButton>
    </MessagePage>
  );
}
