import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { REPLAY_EXTENSION } from '../../../../../shared/src/replay/replay.ts';
import { trialAddress } from '../../blocks/browser/addresses.ts';
import { download, fileName } from '../../blocks/browser/download.ts';
import { Button, IconButton, LinkButton } from '../../blocks/ui/button.tsx';
import { CopyLink } from '../../blocks/ui/copy-link.tsx';
import { formatDate, plural } from '../../blocks/ui/format.ts';
import { useTitle } from '../../blocks/ui/page.tsx';
import { Settings } from '../../features/player/settings.tsx';
import { RaceHud } from '../../features/race/race-hud.tsx';
import { RaceViewer } from '../../features/race/race-viewer.ts';
import { StageHost, type StageFailure } from '../../features/stage/stage-host.tsx';
import { StageMenu } from '../../features/stage/stage-menu.tsx';
import { StageScreen } from '../../features/stage/stage-screen.tsx';
import { TrackIntro } from '../../features/stage/track-intro.tsx';
import type { OpenedReplay } from './open-replay.ts';
import { PlaybackControls } from './playback-controls.tsx';
import { KeyList, listenToReplayKeys } from './replay-keys.tsx';
import { ReplayPlayer } from './replay-player.ts';
import './replay.css';

interface ReplayScreenProps {
  opened: OpenedReplay;
  /** Empty for a file. */
  id: string;
  onOpen: () => void;
  onFailure: (failure: StageFailure) => void;
}

export function ReplayScreen({ opened, id, onOpen, onFailure }: ReplayScreenProps): JSX.Element {
  const { replay, scene, file } = opened;
  const [player, viewer] = useMemo(() => project(opened), [opened]);
  const { isMenuOpen } = viewer;
  const title = `Replay of ${replay.track.name}`;
  useTitle(title);
  useEffect(() => listenToReplayKeys(player, viewer), [viewer]);
  const closeMenu = (): void => void (isMenuOpen.value = false);

  function save(): void {
    const name = `${replay.track.name} ${replay.recordedAt.slice(0, 10)}`;
    download(new Blob([file]), fileName(name, REPLAY_EXTENSION.slice(1)));
  }

  function openFile(): void {
    closeMenu();
    onOpen();
  }

  // The track of a file may be unknown to this server.
  const trial = id && (
    <LinkButton icon="stopwatch" href={trialAddress(replay.trackId, replay.car?.name)}>
      Time trial
    </LinkButton>
  );
  const corner = <IconButton icon="download" label="Download" onClick={save} />;
  const menu = (
    <StageMenu
      onClose={closeMenu}
      actions={
        <>
          <Button icon="upload" onClick={openFile}>
            Open a file
          </Button>
          {trial}
          <LinkButton icon="back" href="/">
            Leave
          </LinkButton>
        </>
      }
    >
      <p class="label">
        <bdi>{replay.track.name}</bdi> · {plural(replay.laps, 'lap')} · {formatDate(replay.recordedAt)}
      </p>

      {id && <CopyLink label="Link to this replay" to={`/replay/${id}`} />}
      <Settings isWatching keys={<KeyList />} />
    </StageMenu>
  );
  return (
    <>
      {' '}
      <StageHost painter={viewer} onFailure={onFailure} />
      <StageScreen heading={title} isWatching {...{ corner, isMenuOpen, menu }}>
        {viewer.painted.value ? <ReplayHud {...{ player, viewer, trial }} /> : <TrackIntro scene={scene} />}
      </StageScreen>
    </>
  );
}

/** The camera starts on the best-placed person. */
function project({ replay, scene }: OpenedReplay): [ReplayPlayer, RaceViewer] {
  const player = new ReplayPlayer(replay, scene);
  const viewer = new RaceViewer(player);
  const [person] = replay.cars.filter(({ skill }) => !skill).sort((a, b) => a.position - b.position);
  if (person) viewer.watch(replay.cars.indexOf(person));
  return [player, viewer];
}

interface ReplayHudProps {
  player: ReplayPlayer;
  viewer: RaceViewer;
  trial: ComponentChildren;
}

function ReplayHud({ player, viewer, trial }: ReplayHudProps): JSX.Element {
  return (
    <>
      <RaceHud view={player.room.value} scene={player.scene.value} viewer={viewer} />
      {player.shownS.value === player.lengthS && (
        <section class="replay-end hud-box stack" aria-label="End of the replay">
          <h2>End of the replay</h2>
          <div class="row">
            <Button icon="refresh" onClick={() => player.toggle()}>
              Watch again
            </Button>
            {trial}
          </div>
        </section>
      )}
      <PlaybackControls player={player} />
    </>
  );
}
