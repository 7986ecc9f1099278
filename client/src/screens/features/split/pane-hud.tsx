import { useComputed } from '@preact/signals';
import type { CSSProperties, JSX } from 'preact';
import type { Pane } from '../../../frame/frame.ts';
import { itemButtonName } from '../../../input/gamepad.ts';
import { TYRE_KEYS } from '../../../input/key-halves.ts';
import { bindingOf } from '../../../input/pads/saved-pads.ts';
import { modeOf, type EntrantView } from '../../../net/room-view.ts';
import { wholeKmh } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { CarSpot } from '../hud/car-spot.tsx';
import { Standing } from '../hud/gauges.tsx';
import { MishapNotes } from '../hud/notes.tsx';
import { TyreGauge } from '../pits/tyre-gauge.tsx';
import type { TyreButton } from '../pits/use-tyre-button.ts';
import { hudOf } from '../race/mode-huds.ts';
import { QualifyingNote } from '../race/qualifying.tsx';
import { ownEntrant } from '../race/race-viewer.ts';
import { ControllerName, keyFor } from './controller-name.tsx';
import type { Couch } from './couch.ts';
import type { LocalPlayer } from './local-player.ts';

interface PlayerProps {
  couch: Couch;
  player: LocalPlayer;
}

export function placed({ left, top, width, height }: Pane): CSSProperties {
  return { left: `${100 * left}%`, top: `${100 * top}%`, width: `${100 * width}%`, height: `${100 * height}%` };
}

/** One player's instruments, along the edge of their pane that is furthest from the shared map. */
export function PaneHud({ couch, player, pane }: PlayerProps & { pane: Pane }): JSX.Element {
  const { readouts } = player;
  const view = player.session.room.value;
  const own = ownEntrant(view);
  const ModeHud = hudOf(modeOf(view));
  const isRacing = player.isRacing.value;
  const { name, colour } = own ?? player.settings.profile.value;
  const kmh = useComputed(() => wholeKmh(readouts.speedMs.value));
  return (
    <section
      class={pane.top > 0 ? 'hud pane lower' : 'hud pane'}
      aria-label={player.label}
      style={{ ...placed(pane), '--livery': colour }}
    >
      <CarSpot readouts={readouts} isOwn={isRacing} />
      <div class="pane-gauges hud-box">
        <bdi class="truncate">{name}</bdi>
        {own && <Standing view={view} entrant={own} />}
        {own && (
          <div class="pane-speed" role="group" aria-label="Speed">
            <span class="label">km/h</span> <b class="display">{kmh}</b>
          </div>
        )}
        {own && <TyreGauge entrant={own} readouts={readouts} button={isRacing ? tyreButtonOf(player) : undefined} />}
      </div>
      <div class="pane-notes">
        {own && <ModeHud view={view} own={own} readouts={readouts} itemKey={itemKeyOf({ couch, player })} />}
        {!own && <p class="hud-note">This race began before you joined. You race in the next one.</p>}
        <QualifyingNote view={view} own={own} />
        {own && isRacing && <DriverNotes couch={couch} player={player} own={own} />}
      </div>
    </section>
  );
}

function tyreButtonOf({ session, controller: { value: controller } }: LocalPlayer): TyreButton {
  const choose: TyreButton['choose'] = (tyres) => session.chooseTyres(tyres);
  if (controller?.kind === 'keys') return { choose, key: TYRE_KEYS[controller.half], shown: 'key' };
  return { choose, pad: controller?.index, shown: controller && 'pad' };
}

function itemKeyOf(props: PlayerProps): string | undefined {
  const controller = props.player.controller.value;
  return controller?.kind === 'pad' ? itemButtonName(bindingOf(controller.id)) : keyFor(props, 'item');
}

function DriverNotes({ couch, player, own }: PlayerProps & { own: EntrantView }): JSX.Element {
  const { readouts, controller } = player;
  const isStuck = !own.standIn && (readouts.stuck.value || own.wrongWay);
  if (!player.hasControls.value) {
    return (
      <p class="hud-note warning no-controls" role="alert">
        <Icon name="warning" />{' '}
        {controller.value ? 'Gamepad unplugged. Plug it in and press a button.' : 'Press a button to drive.'}
        {own.standIn && ' A bot is standing in for you.'}
      </p>
    );
  }
  return (
    <>
      {player.session.room.value.phase === 'countdown' && (
        <p class="hud-note">
          <ControllerName couch={couch} player={player} />
        </p>
      )}
      {own.standIn && (
        <p class="hud-note" role="status">
          <Icon name="bot" /> A bot is standing in for you
        </p>
      )}
      {/* Why a lap sets no record would cover the road for the rest of it, and a guest sets none anyway. */}
      <MishapNotes own={{ ...own, lapFault: '' }} readouts={readouts} />
      {isStuck && (
        <p class="hud-note" role="status">
          Press <kbd>{keyFor({ couch, player }, 'reset') ?? 'Y'}</kbd> to get back on the road
        </p>
      )}
    </>
  );
}
