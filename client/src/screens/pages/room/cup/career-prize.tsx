import type { JSX } from 'preact';
import { patternOf, type CareerCup } from '../../../../../../shared/src/career/ladder.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { LiveryPrize } from '../../../features/career/livery-prize.tsx';
import { profile } from '../../../features/player/profile.ts';
import './cup.css';

/** What a place on a career cup's podium has earned. */
export function CareerPrize({ cup }: { cup: CareerCup }): JSX.Element {
  const pattern = patternOf(cup);
  const isWorn = profile.value.pattern === pattern;
  return (
    <div class="career-prize">
      <LiveryPrize cup={cup} />
      <p>
        New pattern: <b class="display">{pattern}</b>
      </p>
      <Button
        size="small"
        icon={isWorn ? 'check' : undefined}
        aria-pressed={isWorn}
        onClick={() => (profile.value = { ...profile.value, pattern })}
      >
        Wear it
      </Button>
    </div>
  );
}
