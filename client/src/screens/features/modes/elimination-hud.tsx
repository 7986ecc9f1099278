import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { DROP_WARNING_S, nextDropS } from '../../../../../shared/src/race/drop-times.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { ordinal } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { Banner, Moment, type ModeHudProps } from '../hud/moments.tsx';
import { inRaceOrder } from '../hud/timing.ts';
import './modes.css';

const NEWS_S = 3;

export function EliminationHud(props: ModeHudProps): JSX.Element {
  const { view, own, readouts } = props;
  const timeS = useComputed(() => Math.floor(readouts.raceTimeS.value)).value;
  const order = inRaceOrder(view.entrants);
  const running = order.filter(({ eliminatedS }) => eliminatedS === undefined);
  const latest = order.at(running.length);
  const isNews = latest?.eliminatedS !== undefined && timeS < latest.eliminatedS + NEWS_S;
  const isOn = view.phase !== 'results' && order[0].finishS === undefined;
  return (
    <>
      {own && own === latest && isNews ? (
        <Banner kind="wrong-way" title="You’re out" detail={`${ordinal(own.position)} place`} />
      ) : (
        (own?.wrongWay || own?.finishS !== undefined) && <Moment {...props} />
      )}
      {isNews && latest !== own && (
        <p class="hud-note" role="status">
          <bdi>{latest.name}</bdi> is out
        </p>
      )}
      {isOn && (
        <Drop
          leftS={Math.max(0, nextDropS(order.length, order.length - running.length) - timeS)}
          running={running}
          own={own}
        />
      )}
    </>
  );
}

interface DropProps {
  leftS: number;
  running: readonly EntrantView[];
  own: EntrantView | undefined;
}

/** A screen reader hears who is in danger, and is spared the seconds. */
function Drop({ leftS, running, own }: DropProps): JSX.Element {
  const last = running[running.length - 1];
  const isWarning = leftS <= DROP_WARNING_S && running.length > 1;
  const seconds = <b aria-hidden="true">{leftS} s</b>;
  if (isWarning && last === own) {
    return (
      <p class="hud-note drop-warning" role="alert">
        <Icon name="warning" /> You’re last! Pass someone {seconds}
      </p>
    );
  }
  return (
    <p class={isWarning ? 'hud-note warning' : 'hud-note'} role="status">
      <Icon name="stopwatch" /> {isWarning ? <bdi>{last.name}</bdi> : running.length > 1 ? 'The last car' : 'The flag'}{' '}
      drops
      {running.length > 1 && ' out'} in {seconds}
    </p>
  );
}
