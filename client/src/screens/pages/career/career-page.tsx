import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { careerCup, isTrophy, LADDER, type CareerCup } from '../../../../../shared/src/career/ladder.ts';
import { LESSON_ID } from '../../../../../shared/src/career/lesson.ts';
import type { CareerAnswer, CupProgress } from '../../../../../shared/src/protocol/records.ts';
import { careerAddress } from '../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { ordinal, plural } from '../../blocks/ui/format.ts';
import { Link } from '../../blocks/ui/link.tsx';
import { Page } from '../../blocks/ui/page.tsx';
import { Tag } from '../../blocks/ui/panel.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { LiveryPrize } from '../../features/career/livery-prize.tsx';
import { Trophy } from '../../features/career/trophy.tsx';
import { CarTitle } from '../../features/cars/cars.tsx';
import { startAfresh, useCareer } from '../../features/player/identity.ts';
import { KeyDialog } from '../../features/player/key-dialog.tsx';
import { RivalMark } from '../../features/race/rival-mark.tsx';
import { CareerFile } from './career-file.tsx';
import { nextUp } from './next-up.ts';
import './career-page.css';

export function CareerPage(): JSX.Element {
  const fetched = useCareer();
  const career = fetched.data;
  const [isSavingKey, setSavingKey] = useState(false);
  const trophies = career?.patterns.length ?? 0;
  useEffect(() => void (fetched.error?.isPlayerDeleted && startAfresh()), [fetched.error?.isPlayerDeleted]);
  // With no server the browser has the only copy, so it is asked not to clear it. Plain HTTP has no way to ask.
  useEffect(() => void (!HAS_SERVER && trophies > 0 && isSecureContext && navigator.storage.persist()), [trophies]);

  const actions = (
    <>
      <span class="label">
        {trophies} of {LADDER.length} trophies
      </span>
      {HAS_SERVER && trophies > 0 && (
        <Button
          size="small"
          icon="lock"
          title="Keeps your career if this device is lost"
          onClick={() => setSavingKey(true)}
        >
          Save a key
        </Button>
      )}
    </>
  );
  return (
    <Page title="Career" actions={career && actions}>
      {career ? (
        <div class="stack" data-menu>
          <NextUp career={career} />
          <ol class="ladder" aria-label="Cups">
            {LADDER.map((cup) => (
              <Rung key={cup.id} cup={cup} progress={career.cups[cup.id]} />
            ))}
          </ol>
          <p class="muted">
            Every cup is open. Finish one in the first three to unlock a pattern for your car.{' '}
            <Link href={careerAddress(LESSON_ID)}>Take the driving lesson</Link> whenever you like.
          </p>
          {!HAS_SERVER && <CareerFile onLoaded={fetched.retry} />}
        </div>
      ) : (
        <Pending fetched={fetched} label="Loading your career…" />
      )}
      {isSavingKey && <KeyDialog onClose={() => setSavingKey(false)} />}
    </Page>
  );
}

function NextUp({ career }: { career: CareerAnswer }): JSX.Element {
  const id = nextUp(career);
  const cup = careerCup(id);
  const racesRun = career.cups[id]?.racesRun ?? 0;
  return (
    <section class="next-up panel" aria-label="Next up">
      <div>
        <span class="label">{cup && racesRun > 0 ? `Race ${racesRun + 1} of ${cup.races.length}` : 'Next up'}</span>
        <h2>{cup?.title ?? 'Driving lesson'}</h2>
        <p class="muted">
          {cup ? `“${cup.taunt}” – ${cup.rivals[0]}` : 'One minute on steering, braking and the slipstream.'}
        </p>
      </div>
      <LinkButton variant="primary" size="large" icon="flag" href={careerAddress(id)}>
        {racesRun > 0 ? 'Continue' : 'Start'}
      </LinkButton>
    </section>
  );
}

function Rung({ cup, progress }: { cup: CareerCup; progress: CupProgress | undefined }): JSX.Element {
  const { place, racesRun = 0 } = progress ?? {};
  const standing = racesRun > 0 ? `Race ${racesRun + 1} of ${cup.races.length}` : place && `Best: ${ordinal(place)}`;
  return (
    <li>
      <Link href={careerAddress(cup.id)}>
        <Trophy place={place} />
        <div>
          <h3>{cup.title}</h3>
          <p class="label">
            <CarTitle name={cup.car} /> · {plural(cup.races.length, 'race')}
          </p>
          <p class="muted">{cupSummary(cup)}</p>
        </div>
        <div class="ladder-prize" data-locked={!isTrophy(place) || undefined}>
          <LiveryPrize cup={cup} />
        </div>
        <p class="ladder-foot">
          <span class="truncate">
            <RivalMark /> {cup.rivals.slice(0, 2).join(', ')}
          </span>
          {standing && <Tag tone={racesRun > 0 ? 'warn' : 'plain'}>{standing}</Tag>}
        </p>
      </Link>
    </li>
  );
}

/** What sets a cup apart, such as "rain, elimination". */
function cupSummary({ races }: CareerCup): string {
  const kinds = new Set(races.flatMap(([, , mode, weather]) => (weather === 'dry' ? [mode] : [mode, 'rain'])));
  kinds.delete('race');
  return [...kinds].join(', ') || 'classic races';
}
