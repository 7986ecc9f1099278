import { useMemo } from 'preact/hooks';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';
import { useJson } from '../../blocks/browser/use-json.ts';

/** A track built on its theme's surfaces, once the theme has come, and on plain ones until then. */
export function useTrack(data: TrackData): { track: Track; theme?: Theme } {
  const theme = useJson<Theme>(`/api/themes/${encodeURIComponent(data.theme)}`).data;
  const built = useMemo(() => buildTrack(data), [data]);
  const track = useMemo(() => ({ ...built, surfaces: theme?.surfaces ?? DEFAULT_SURFACES }), [built, theme]);
  return { track, theme };
}
