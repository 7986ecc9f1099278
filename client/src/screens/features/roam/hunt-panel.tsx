import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from '../../blocks/ui/button.tsx';
import { Icon } from '../../blocks/ui/icon.tsx';
import { useExpiring } from '../../blocks/ui/status.tsx';
import { Banner } from '../hud/moments.tsx';
import type { RoamViewer } from './roam-viewer.ts';

const NOTE_SHOWN_MS = 2500;

export function HuntPanel({ viewer }: { viewer: RoamViewer }): JSX.Element {
  const hunt = viewer.hunt.value;
  const [note, setNote] = useExpiring<string>(NOTE_SHOWN_MS);
  const emptyHunts = viewer.emptyHunts.value;
  useEffect(() => setNote(emptyHunts > 0 ? 'There is nothing to hunt from here.' : undefined), [emptyHunts]);
  return (
    <div class="roam-box hud-box">
      <div class="row">
        <Button
          size="small"
          icon={hunt ? 'close' : 'flag'}
          title="Find a few landmarks (H)"
          onClick={() => viewer.toggleHunt()}
        >
          {hunt ? 'End hunt' : 'Start a hunt'}
        </Button>
        <Button size="small" icon="map" title="The whole map (N)" onClick={() => viewer.showMap(true)}>
          Map
        </Button>
      </div>
      {hunt && (
        <p>
          Find them all, in any order:{' '}
          <b>
            {hunt.found.value.length} of {hunt.targets.length}
          </b>
        </p>
      )}
      {hunt && (
        <ul class="hunt-list" aria-label="To find">
          {hunt.targets.map((target) => {
            const isFound = hunt.found.value.includes(target);
            return (
              <li key={target.letter} data-found={isFound || undefined}>
                <b>{isFound ? <Icon name="check" /> : target.letter}</b> {target.name}
                {isFound && <span class="visually-hidden">, found</span>}
              </li>
            );
          })}
        </ul>
      )}
      {note && <p role="status">{note}</p>}
    </div>
  );
}

/** A banner for each find but the last, which ends the hunt. */
export function FindBanner({ viewer }: { viewer: RoamViewer }): JSX.Element | null {
  const hunt = viewer.hunt.value;
  const latest = hunt?.found.value.at(-1);
  const [name, setName] = useExpiring<string>(NOTE_SHOWN_MS);
  useEffect(() => setName(latest?.name), [latest]);
  if (!name || !hunt?.left.length) return null;
  return <Banner key={name} kind="find" title={name} detail={`${hunt.left.length} more to find`} />;
}
