import type { JSX } from 'preact';
import type { Scene } from '../../../frame/frame.ts';
import { formatLength, plural } from '../../blocks/ui/format.ts';
import { Progress } from '../../blocks/ui/status.tsx';
import { TrackOutline } from '../../blocks/ui/track-outline.tsx';
import './track-intro.css';

export function describeScene({ track, theme }: Scene): string {
  return `${track.style.title} · ${formatLength(track.lengthM)} · ${plural(track.corners.length, 'corner')} · ${theme.title}`;
}

/** Introduces a track while the stage paints it. */
export function TrackIntro({ scene }: { scene: Scene | undefined }): JSX.Element {
  return (
    <div class="track-intro splash backdrop">
      {scene && (
        <>
          <TrackOutline track={scene.track} label="Map of the track" />
          <h2 dir="auto">{scene.track.data.name}</h2>
          <p class="label">{describeScene(scene)}</p>
        </>
      )}
      <Progress label={scene ? 'Laying the asphalt…' : 'Fetching the track…'} />
    </div>
  );
}
