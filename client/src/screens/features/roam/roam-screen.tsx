import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import { commandFor } from '../../../input/bindings.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { Session } from '../../../net/session.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { TouchControls } from '../controls/touch-controls.tsx';
import { Ping, Speed } from '../hud/gauges.tsx';
import '../hud/hud.css';
import { ResetHint, SettingNote } from '../hud/notes.tsx';
import { Settings } from '../player/settings.tsx';
import { type Shortcuts } from '../stage/shortcuts.ts';
import { StageHost, type StageFailure } from '../stage/stage-host.tsx';
import { StageMenu } from '../stage/stage-menu.tsx';
import { StageScreen } from '../stage/stage-screen.tsx';
import { TrackIntro } from '../stage/track-intro.tsx';
import { groundsShapes } from './draw-grounds.ts';
import { FindBanner, HuntPanel } from './hunt-panel.tsx';
import { MapDialog } from './map-dialog.tsx';
import { RoamMap } from './roam-map.tsx';
import './roam-screen.css';
import { Roamer } from './roamer.ts';
import { Signposts } from './signposts.tsx';

interface RoamScreenProps {
  session: Session;
  onFailure: (failure: StageFailure) => void;
  /** Always in view, at the top left. */
  children: ComponentChildren;
  /** Buttons for the menu, which is also how a gamepad reaches them. */
  actions: ComponentChildren;
  /** The link that brings someone here. */
  invitation: ComponentChildren;
}

/** Free roam, on its own page or over a lobby. */
export function RoamScreen({ session, onFailure, children, actions, invitation }: RoamScreenProps): JSX.Element {
  const roamer = useMemo(() => new Roamer(session), [session]);
  const grounds = roamer.painted.value?.grounds;
  const { isMenuOpen } = roamer;
  const closeMenu = (): void => void (isMenuOpen.value = false);

  function fromMenu(action: () => void): () => void {
    return () => {
      closeMenu();
      action();
    };
  }

  const menu = (
    <StageMenu
      onClose={closeMenu}
      actions={
        <>
          <Button icon="flag" onClick={fromMenu(() => roamer.toggleHunt())}>
            {roamer.hunt.value ? 'End hunt' : 'Start a hunt'}
          </Button>
          <Button icon="map" disabled={!grounds} onClick={fromMenu(() => roamer.showMap(true))}>
            Map
          </Button>
          {actions}
        </>
      }
    >
      <Settings />
      {invitation}
    </StageMenu>
  );
  return (
    <>
      {' '}
      <StageHost painter={roamer} onFailure={onFailure} />
      <StageScreen
        heading="Free roam"
        isDriving={roamer.isDriving.value}
        shortcuts={() => roamShortcuts(roamer)}
        corner={<Ping pingMs={session.pingMs} />}
        {...{ isMenuOpen, menu }}
      >
        {grounds ? (
          <RoamHud {...{ session, roamer, grounds }}>{children}</RoamHud>
        ) : (
          <TrackIntro scene={session.scene.value} />
        )}
      </StageScreen>
    </>
  );
}

function roamShortcuts(roamer: Roamer): Shortcuts {
  // A key that the player has bound drives, and does nothing else.
  const all = {
    KeyH: () => roamer.isDriving.value && roamer.toggleHunt(),
    KeyN: () => !roamer.isMenuOpen.value && roamer.showMap(!roamer.isMapOpen.value),
  };
  return Object.fromEntries(Object.entries(all).filter(([code]) => !commandFor(bindings.value, code)));
}

interface RoamHudProps {
  session: Session;
  roamer: Roamer;
  grounds: Grounds;
  children: ComponentChildren;
}

function RoamHud({ session, roamer, grounds, children }: RoamHudProps): JSX.Element {
  const shapes = useMemo(() => groundsShapes(grounds), [grounds]);
  const link = session.link.value;
  return (
    <>
      <div class="hud roaming">
        <div class="hud-order">
          <div class="roam-box hud-box">{children}</div>
          <HuntPanel roamer={roamer} />
        </div>
        <div class="hud-centre">
          <FindBanner roamer={roamer} />
          {(link === 'stalled' || link === 'reconnecting') && (
            <p class="hud-note" role="alert">
              {link === 'stalled' ? 'Waiting for the server…' : 'Reconnecting…'}
            </p>
          )}
          {roamer.isStuck.value && <ResetHint />}
          <SettingNote />
        </div>
        <div class="minimap">
          <RoamMap roamer={roamer} shapes={shapes} label="Map of the roads near you" />
        </div>
        <div class="hud-foot">{!roamer.hasDriven.value && !roamer.hunt.value && <ControlsHint />}</div>
        <Speed readouts={roamer} />
        <TouchControls />
      </div>
      <Signposts roamer={roamer} plan={grounds.plan} />
      {roamer.isMapOpen.value && <MapDialog roamer={roamer} shapes={shapes} />}
    </>
  );
}
