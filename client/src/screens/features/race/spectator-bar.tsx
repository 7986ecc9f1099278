import type { ComponentChildren, JSX } from 'preact';
import type { EntrantView } from '../../../net/room-view.ts';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { CarNumber } from '../player/car-number.tsx';
import { botLabel } from './bot-label.ts';
import type { RaceViewer } from './race-viewer.ts';
import './spectator-bar.css';

interface SpectatorBarProps {
  followed: EntrantView | undefined;
  viewer: RaceViewer;
  isMatched?: boolean;
  children: ComponentChildren;
}

export function SpectatorBar({ followed, viewer, isMatched, children }: SpectatorBarProps): JSX.Element {
  const { botSenses } = viewer;
  const follow = viewer.follow.value;
  const isAuto = follow === 'auto';
  const isWholeTrack = follow === 'track';
  return (
    <section class="spectator-bar hud-box" aria-label="Spectating">
      <div class="spectator-car">
        <IconButton
          icon="back"
          size="small"
          label="Previous car"
          data-bumper="previous"
          onClick={() => viewer.watchNext(-1)}
        />
        <p>
          {followed && <CarNumber colour={followed.colour} number={followed.number} />}
          <bdi class="truncate">{followed?.name ?? 'All cars'}</bdi>
          <span class="label">{followed && roleOf(followed, isMatched)}</span>
        </p>
        <IconButton icon="next" size="small" label="Next car" data-bumper="next" onClick={() => viewer.watchNext(1)} />
      </div>
      <div class="row">
        <Button
          size="small"
          icon="camera"
          aria-label="Auto camera"
          aria-pressed={isAuto}
          onClick={() => viewer.watch(isAuto ? (followed?.slot ?? 0) : 'auto')}
        >
          Auto
        </Button>
        <Button
          size="small"
          icon="map"
          aria-label="Whole track"
          aria-pressed={isWholeTrack}
          onClick={() => viewer.watch(isWholeTrack ? 'auto' : 'track')}
        >
          Track
        </Button>
        <Button
          size="small"
          icon="sensors"
          aria-label="Bot’s line and sensors"
          aria-pressed={botSenses.value}
          onClick={() => (botSenses.value = !botSenses.value)}
        >
          Sensors
        </Button>
        {children}
      </div>
    </section>
  );
}

function roleOf({ skill, standIn, finishS }: EntrantView, isMatched: boolean | undefined): string {
  if (skill) return botLabel(skill, isMatched);
  return standIn && finishS === undefined ? 'Bot standing in' : '';
}
