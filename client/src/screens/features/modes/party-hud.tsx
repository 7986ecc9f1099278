import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Item } from '../../../../../shared/src/physics/items.ts';
import { ITEM_LOOKS } from '../../../frame/item-looks.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { Moment, type ModeHudProps } from '../hud/moments.tsx';
import './modes.css';

const ADVICE: Record<Item, string> = {
  boost: 'Best on a straight',
  oil: 'Drops behind you, and stops a shot',
  shield: 'Takes one hit',
  shot: 'Chases the car ahead',
  wave: 'Spins everyone near you',
  storm: 'Strikes the leader',
};

const THREATS = { shot: 'Shot behind you', swerve: 'Swerve now!', storm: 'Storm overhead' };
/** Until this far into the race, an empty slot says how to fill it. */
const HINT_UNTIL_S = 12;

export function PartyHud(props: ModeHudProps): JSX.Element {
  const { own, readouts, itemKey } = props;
  const [item, threat] = [readouts.item.value, readouts.threat.value];
  const isEarly = useComputed(() => readouts.raceTimeS.value < HINT_UNTIL_S).value;
  const isRacing = own !== undefined && own.finishS === undefined;
  return (
    <>
      {isRacing && item && <ItemSlot key={item} item={item} itemKey={itemKey} />}
      {isRacing && !item && isEarly && <p class="hud-note">Drive through a box for an item</p>}
      {isRacing && threat && (
        <p class="hud-note warning" role="alert">
          <Icon name="warning" /> {THREATS[threat]}
        </p>
      )}
      <Moment {...props} />
    </>
  );
}

function ItemSlot({ item, itemKey }: { item: Item; itemKey: string | undefined }): JSX.Element {
  const { title, colour, sign } = ITEM_LOOKS[item];
  return (
    <div class="item-slot hud-box" role="status" style={{ '--item': colour }}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={sign} />
      </svg>
      <p>
        <b class="display">{title}</b> <small>{ADVICE[item]}</small>
      </p>
      {itemKey && <kbd>{itemKey}</kbd>}
    </div>
  );
}
