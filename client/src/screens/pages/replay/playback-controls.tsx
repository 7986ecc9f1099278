import type { JSX } from 'preact';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import '../../blocks/ui/fields.css';
import { formatTime } from '../../blocks/ui/format.ts';
import { SPEEDS, type ReplayPlayer } from './replay-player.ts';
import { SKIP_S } from './replay-keys.tsx';

const SCRUB_STEP_S = 0.1;

export function PlaybackControls({ player }: { player: ReplayPlayer }): JSX.Element {
  const { lengthS } = player;
  const timeS = player.shownS.value;
  const speed = player.speed.value;
  const [icon, label] = player.isPlaying.value
    ? (['pause', 'Pause'] as const)
    : timeS === lengthS
      ? (['refresh', 'Play again'] as const)
      : (['play', 'Play'] as const);
  return (
    <section class="transport hud-box" aria-label="Playback">
      <Button size="small" aria-label={`Back ${SKIP_S} s`} onClick={() => player.skip(-SKIP_S)}>
        −{SKIP_S} s
      </Button>
      <IconButton icon={icon} variant="primary" label={label} onClick={() => player.toggle()} />
      <Button size="small" aria-label={`Forward ${SKIP_S} s`} onClick={() => player.skip(SKIP_S)}>
        +{SKIP_S} s
      </Button>
      <Button
        size="small"
        aria-label={`Speed: ${speed}×`}
        title="Change the speed"
        onClick={() => (player.speed.value = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length])}
      >
        {speed}×
      </Button>
      <div class="slider">
        <input
          type="range"
          aria-label="Race time"
          aria-valuetext={formatTime(timeS, 0)}
          min={0}
          max={lengthS + SCRUB_STEP_S}
          step={SCRUB_STEP_S}
          data-pad-steps={SKIP_S / SCRUB_STEP_S}
          value={timeS}
          style={{ '--filled': `${(100 * timeS) / lengthS}%` }}
          onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        />
      </div>
      <p>
        <span class="label truncate">
          Replay · <bdi>{player.scene.value.track.data.name}</bdi>
        </span>
        <b>{formatTime(timeS, 1)}</b> <span class="muted">/ {formatTime(lengthS, 1)}</span>
      </p>
    </section>
  );
}
