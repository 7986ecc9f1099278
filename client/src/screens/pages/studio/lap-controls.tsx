import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { VALIDATION_BOTS, type ValidationBot } from '../../../../../shared/src/bots/validation/validation-lap.ts';
import { speedOf, TICK_S } from '../../../../../shared/src/physics/car.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { formatTime, wholeKmh } from '../../blocks/ui/format.ts';
import { ChartMark } from '../../features/map/profile-charts.tsx';
import { BOT_COLOURS, type LapPlayer } from './lap-player.ts';
import { verdict } from './verdict.ts';

const PACES = [1, 3, 10];

/** Floats over the map, where the laps are seen. */
export function LapControls({ player }: { player: LapPlayer }): JSX.Element {
  const isPlaying = player.isPlaying.value;
  const hasLaps = useComputed(() => player.laps.value.length > 0).value;
  const pace = player.pace.value;
  const stop = (): void => {
    player.reset();
    if (player.followed.value) player.follow(undefined);
  };
  return (
    <div class="map-tools right">
      {hasLaps && (
        <>
          <IconButton size="small" icon="close" label="Clear the laps" onClick={stop} />
          <Button
            size="small"
            aria-label={`Playing at ${pace} times real speed`}
            onClick={() => (player.pace.value = PACES[(PACES.indexOf(pace) + 1) % PACES.length])}
          >
            {pace}×
          </Button>
        </>
      )}
      <Button
        key="play"
        size="small"
        icon={isPlaying ? 'pause' : 'play'}
        onClick={() => (isPlaying ? player.pause() : player.play())}
      >
        {isPlaying ? 'Pause' : 'Test laps'}
      </Button>
    </div>
  );
}

/** Each bot's result from the server, and its clock while its lap plays. */
export function LapList({ player }: { player: LapPlayer }): JSX.Element {
  const follow = (bot: ValidationBot): void => {
    player.follow(player.followed.value === bot ? undefined : bot);
    if (player.followed.value) player.play();
  };
  return (
    <ul class="lap-list">
      {VALIDATION_BOTS.map((bot) => (
        <li key={bot} style={{ '--bot': BOT_COLOURS[bot] }}>
          <span class="label">{bot} bot</span>
          <LapTime player={player} bot={bot} />
          <IconButton
            size="small"
            icon="camera"
            label={`Follow the ${bot} bot`}
            aria-pressed={player.followed.value === bot}
            onClick={() => follow(bot)}
          />
        </li>
      ))}
    </ul>
  );
}

function LapTime({ player, bot }: { player: LapPlayer; bot: ValidationBot }): JSX.Element {
  const run = player.laps.value.find((lap) => lap.bot === bot)?.run;
  if (run && !run.isOver) {
    return (
      <b>
        {formatTime(run.ticks * TICK_S, 1)} <small>{wholeKmh(speedOf(run.car))} km/h</small>
      </b>
    );
  }
  // The server drives no laps of a track whose geometry is at fault, but they can still be watched here.
  const lap = run
    ? { timeS: run.record.lapTimesS.at(0) ?? null, offTrackS: run.offTrackS }
    : verdict.value?.laps.find((one) => one.bot === bot);
  if (!lap) return <b class="muted">{verdict.value ? 'Not driven' : '…'}</b>;
  return (
    <b>
      {lap.timeS === null ? 'Stuck' : formatTime(lap.timeS)}{' '}
      {lap.offTrackS > 0 && <small>{lap.offTrackS.toFixed(1)} s off</small>}
    </b>
  );
}

export function LapMarks({ player, track }: { player: LapPlayer; track: Track }): JSX.Element {
  return (
    <>
      {player.laps.value.map(({ bot, run }) => (
        <ChartMark key={bot} track={track} distanceM={run.car.distanceM} colour={BOT_COLOURS[bot]} />
      ))}
    </>
  );
}
