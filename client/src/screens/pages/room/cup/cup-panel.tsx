import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { careerCup, type CareerCup } from '../../../../../../shared/src/career/ladder.ts';
import type { WeatherSetting } from '../../../../../../shared/src/physics/weather.ts';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { modeInfo } from '../../../../../../shared/src/protocol/modes.ts';
import { styleNamed } from '../../../../../../shared/src/styles/builtin-styles.ts';
import type { CupView, RoomView } from '../../../../net/room-view.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import { Folded } from '../../../blocks/ui/folded.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import { Panel } from '../../../blocks/ui/panel.tsx';
import { RivalMark } from '../../../features/race/rival-mark.tsx';
import { ThemeTitle } from '../../../features/tracks/themes.tsx';
import { cupAddress } from '../address.ts';
import { ChatToggle } from '../chat/chat-toggle.tsx';
import type { Send } from '../seat/send.ts';
import { CupTable } from './cup-table.tsx';
import './cup.css';

interface CupPanelProps {
  view: RoomView;
  cup: CupView;
  send: Send;
}

/** In place of the settings, for a cup that has begun or is the career's. */
export function CupPanel({ view, cup, send }: CupPanelProps): JSX.Element {
  const career = careerCup(cup.career);
  const { mode, weather, laps } = view.settings;
  return (
    <Panel title={`Race ${cup.racesRun + 1} of ${cup.races}`} class="race-settings">
      <p>
        <b>
          {raceTitle(mode, weather)}
          {!modeInfo(mode).isKnockout && ` · ${plural(laps, 'lap')}`}
        </b>
        <br />
        <span class="muted">{modeInfo(mode).about}</span>
      </p>
      {career && cup.racesRun === 0 && (
        <figure class="taunt">
          <blockquote>“{career.taunt}”</blockquote>
          <figcaption>
            <RivalMark /> {career.rivals[0]}, your rival
          </figcaption>
        </figure>
      )}
      {cup.racesRun > 0 ? <CupTable view={view} cup={cup} /> : career && <Schedule cup={career} />}
      {view.me?.isHost && cup.racesRun > 0 && <CupActions cup={cup} send={send} />}
      {!cup.career && <CupLink settings={view.settings} />}
      {!cup.career && view.me?.isHost && <ChatToggle view={view} send={send} />}
    </Panel>
  );
}

function Schedule({ cup }: { cup: CareerCup }): JSX.Element {
  return (
    <>
      <ol class="cup-schedule" aria-label="Races">
        {cup.races.map(([style, theme, mode, weather], race) => (
          <li key={race}>
            <b class="display">{race + 1}</b>{' '}
            <b>
              {styleNamed(style).title} · <ThemeTitle name={theme} />
            </b>{' '}
            <span class="muted">{raceTitle(mode, weather)}</span>
          </li>
        ))}
      </ol>
      <p class="muted">Finish the cup in the first three for a trophy and a new pattern.</p>
    </>
  );
}

/** Folded, as both buttons discard the cup's points. */
function CupActions({ cup, send }: Omit<CupPanelProps, 'view'>): JSX.Element {
  return (
    <Folded title="Give up this cup" summary="">
      <div class="row">
        <Button size="small" icon="refresh" onClick={() => send('restart')}>
          Start it again
        </Button>
        {!cup.career && (
          <Button size="small" icon="close" onClick={() => send('settings', { cup: 0 })}>
            End it
          </Button>
        )}
      </div>
    </Folded>
  );
}

/** What a race is called in a list, such as "Party in the wet". */
function raceTitle(mode: string, weather: WeatherSetting): string {
  const conditions = { dry: '', wet: ' in the wet', changing: ', changing weather' }[weather];
  return (modeInfo(mode).label ?? 'Lesson') + conditions;
}

export function CupLink({ settings }: { settings: RoomSettings }): JSX.Element | null {
  if (!HAS_SERVER) return null;
  return (
    <Folded title="Share this cup" summary={settings.cupSeed}>
      <CopyLink label="Link to the same cup, in a room of their own" to={cupAddress(settings)} />
    </Folded>
  );
}
