import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { commandFor } from '../../../input/bindings.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { Session } from '../../../net/session.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Ping } from '../hud/gauges.tsx';
import { Settings } from '../player/settings.tsx';
import { type Shortcuts } from '../stage/shortcuts.ts';
import { StageHost, type StageFailure } from '../stage/stage-host.tsx';
import { StageMenu } from '../stage/stage-menu.tsx';
import { StageScreen } from '../stage/stage-screen.tsx';
import { TrackIntro } from '../stage/track-intro.tsx';
import { RoamHud } from './roam-hud.tsx';
import { RoamViewer } from './roam-viewer.ts';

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
  const viewer = useMemo(() => new RoamViewer(session), [session]);
  const grounds = viewer.painted.value?.grounds;
  const { isMenuOpen } = viewer;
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
          <Button icon="flag" onClick={fromMenu(() => viewer.toggleHunt())}>
            {viewer.hunt.value ? 'End hunt' : 'Start a hunt'}
          </Button>
          <Button icon="map" disabled={!grounds} onClick={fromMenu(() => viewer.showMap(true))}>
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
      <StageHost painter={viewer} onFailure={onFailure} />
      <StageScreen
        heading="Explore"
        isDriving={viewer.isDriving.value}
        shortcuts={() => roamShortcuts(viewer)}
        corner={<Ping pingMs={session.pingMs} />}
        {...{ isMenuOpen, menu }}
      >
        {grounds ? (
          <RoamHud {...{ session, viewer, grounds }}>{children}</RoamHud>
        ) : (
          <TrackIntro scene={session.scene.value} />
        )}
      </StageScreen>
    </>
  );
}

function roamShortcuts(viewer: RoamViewer): Shortcuts {
  // A key that the player has bound drives, and does nothing else.
  const all = {
    KeyH: () => viewer.isDriving.value && viewer.toggleHunt(),
    KeyN: () => !viewer.isMenuOpen.value && viewer.showMap(!viewer.isMapOpen.value),
  };
  return Object.fromEntries(Object.entries(all).filter(([code]) => !commandFor(bindings.value, code)));
}
