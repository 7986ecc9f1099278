import type { JSX } from 'preact';
import { CLIFF_TREAD } from '../../../../../shared/src/physics/compounds.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { Moment, type ModeHudProps, type MomentProps } from '../hud/moments.tsx';
import { COMPOUND_TITLES } from './tyre-mark.tsx';

/** The entry is pointed out from this far, even to a driver who has not been called in. */
const SIGNPOST_M = 250;

export function EnduranceHud({ own, ...props }: ModeHudProps): JSX.Element {
  return (
    <>
      <Moment own={own} {...props} />
      {own && own.finishS === undefined && <PitNote own={own} {...props} />}
    </>
  );
}

function PitNote({ view, own, readouts }: MomentProps): JSX.Element | null {
  const { nextTyres, isCalledIn, lapTimesS } = own;
  const [stage, side, toPitM] = [readouts.pitStage.value, readouts.pitSide.value, readouts.toPitM.value];
  const tyres = nextTyres && COMPOUND_TITLES[nextTyres].toLowerCase();
  if (stage) {
    const text = stage === 'leaving' ? 'Get ready: you have the wheel at the exit' : `Pit stop for ${tyres} tyres`;
    return <Note text={text} />;
  }
  const worn = readouts.tread.value <= CLIFF_TREAD / 2 ? <Note text="Your tyres are worn out" /> : null;
  if (toPitM === undefined) return worn;
  const where = toPitM > 0 ? `on the ${side} in ${toPitM} m` : `on the ${side}: drive on to the blue`;
  if (isCalledIn) return <Note isUrgent text={`Pit now for ${tyres} tyres`} where={where} />;
  const isLastLap = lapTimesS.length >= view.laps - 1;
  if (toPitM <= SIGNPOST_M && !isLastLap) return <Note text="Pits" where={where} />;
  return worn;
}

/** A screen reader is spared the distance as it runs down. */
function Note({ text, where, isUrgent }: { text: string; where?: string; isUrgent?: boolean }): JSX.Element {
  return (
    <p class={isUrgent ? 'hud-note warning' : 'hud-note'} role="status">
      <Icon name="tyre" /> {text} {where && <b aria-hidden="true">· {where}</b>}
    </p>
  );
}
