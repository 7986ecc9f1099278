import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import { commandFor } from '../../../input/bindings.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { Session } from '../../../net/session.ts';
import { dropClickFocus } from '../../blocks/navigation/focus.ts';
import { Button, IconButton } from '../../blocks/ui/button.tsx';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { TouchControls } from '../controls/touch-controls.tsx';
import { Ping, Speed } from '../hud/gauges.tsx';
import '../hud/hud.css';
import '../hud/moments.css';
import { ResetHint, SettingNote } from '../hud/notes.tsx';
import { Settings } from '../player/settings.tsx';
import { listenToKeys, type Shortcuts } from '../stage/shortcuts.ts';
import { StageHost } from '../stage/stage-host.tsx';
import { StageMenu } from '../stage/stage-menu.tsx';
import '../stage/stage-screen.css';
import { TrackIntro } from '../stage/track-intro.tsx';
import type { Failure } from '../visit/failure.tsx';
import { groundsShapes } from './draw-grounds.ts';
import { FindBanner, HuntPanel } from './hunt-panel.tsx';
import { MapDialog } from './map-dialog.tsx';
import { RoamMap } from './roam-map.tsx';
import './roam-screen.css';
import { Roamer } from './roamer.ts';
import { Signposts } from './signposts.tsx';

interface RoamScreenProps {
  session: Session;
  onFailure: (failure: Failure) => void;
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
  useEffect(() => listenToKeys(isMenuOpen, () => roamShortcuts(roamer)), [roamer]);

  function fromMenu(action: () => void): () => void {
    return () => {
      closeMenu();
      action();
    };
  }

  return (
    <>
      <StageHost painter={roamer} onFailure={onFailure} />
      <main class="race-screen" data-driving={roamer.isDriving.value || undefined}>
        <h1 class="visually-hidden">Free roam</h1>
        {grounds ? (
          <RoamHud {...{ session, roamer, grounds }}>{children}</RoamHud>
        ) : (
          <TrackIntro scene={session.scene.value} />
        )}
        <div class="race-corner">
          <Ping pingMs={session.pingMs} />
          <IconButton icon="menu" label="Menu" data-opens-menu onClick={() => (isMenuOpen.value = true)} />
        </div>
        {isMenuOpen.value && (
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
        )}
      </main>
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
        <div class="hud-order" onClick={dropClickFocus}>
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
          <ResetHint isShown={roamer.isStuck.value} />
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
