import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grounds } from '../../../../../shared/src/roam/grounds.ts';
import type { Session } from '../../../net/session.ts';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { TouchControls } from '../controls/touch-controls.tsx';
import { Speed } from '../hud/gauges.tsx';
import '../hud/hud.css';
import { ResetHint, SettingNote } from '../hud/notes.tsx';
import { groundsShapes } from './draw-grounds.ts';
import { FindBanner, HuntPanel } from './hunt-panel.tsx';
import { MapDialog } from './map-dialog.tsx';
import './roam-hud.css';
import { RoamMap } from './roam-map.tsx';
import { Roamer } from './roamer.ts';
import { Signposts } from './signposts.tsx';

interface RoamHudProps {
  session: Session;
  roamer: Roamer;
  grounds: Grounds;
  children: ComponentChildren;
}

export function RoamHud({ session, roamer, grounds, children }: RoamHudProps): JSX.Element {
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
