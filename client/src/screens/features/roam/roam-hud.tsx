import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import type { Session } from '../../../net/session.ts';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { TouchControls } from '../controls/touch-controls.tsx';
import { Speed } from '../hud/gauges.tsx';
import { WAITING } from '../visit/connection-notice.tsx';
import '../hud/hud.css';
import { ResetHint, SettingNote } from '../hud/notes.tsx';
import { groundsShapes } from './draw-grounds.ts';
import { FindBanner, HuntPanel } from './hunt-panel.tsx';
import { MapDialog } from './map-dialog.tsx';
import './roam-hud.css';
import { RoamMap } from './roam-map.tsx';
import { RoamViewer } from './roam-viewer.ts';
import { Signposts } from './signposts.tsx';

interface RoamHudProps {
  session: Session;
  viewer: RoamViewer;
  grounds: Grounds;
  children: ComponentChildren;
}

export function RoamHud({ session, viewer, grounds, children }: RoamHudProps): JSX.Element {
  const shapes = useMemo(() => groundsShapes(grounds), [grounds]);
  const link = session.link.value;
  return (
    <>
      <div class="hud roaming">
        <div class="hud-order">
          <div class="roam-box hud-box">{children}</div>
          <HuntPanel viewer={viewer} />
        </div>
        <div class="hud-centre">
          <FindBanner viewer={viewer} />
          {(link === 'stalled' || link === 'reconnecting') && (
            <p class="hud-note" role="alert">
              {link !== 'stalled' ? 'Reconnecting…' : WAITING}
            </p>
          )}
          {viewer.isStuck.value && <ResetHint />}
          <SettingNote />
        </div>
        <div class="minimap">
          <RoamMap viewer={viewer} shapes={shapes} label="Map of the roads near you" />
        </div>
        <div class="hud-foot">{!viewer.hasDriven.value && !viewer.hunt.value && <ControlsHint />}</div>
        <Speed readouts={viewer} />
        <TouchControls />
      </div>
      <Signposts viewer={viewer} plan={grounds.plan} />
      {viewer.isMapOpen.value && <MapDialog viewer={viewer} shapes={shapes} />}
    </>
  );
}
