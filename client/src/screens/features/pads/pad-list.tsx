import type { JSX } from 'preact';
import { devicesOf } from '../../../input/pads/binding.ts';
import { pluggedIn } from '../../../input/pads/first-press.ts';
import { bindingOf, isBound, savedPads, savePads } from '../../../input/pads/saved-pads.ts';
import { idInSetup } from '../../../input/pads/setup.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { deviceName } from './pad-names.ts';

/** The controllers that are plugged in or have a binding. Identical ones share a row, as they share a binding. */
export function PadList(): JSX.Element {
  const bound = savedPads.value.bindings.map((binding) => devicesOf(binding)[0]);
  const unbound = pluggedIn.value.map(({ id }) => id).filter((id) => !isBound(id));
  return (
    <ul class="pad-list" aria-label="Controllers">
      {[...new Set([...bound, ...unbound])].sort().map((id) => (
        <PadRow key={id} id={id} />
      ))}
    </ul>
  );
}

function PadRow({ id }: { id: string }): JSX.Element {
  const binding = bindingOf(id);
  const name = (binding ? devicesOf(binding) : [id]).map(deviceName).join(' + ');
  const device = pluggedIn.value.find((each) => each.id === id);
  const unboundState = device?.mapping === 'standard' ? 'Standard layout' : 'Not set up';
  const action = binding ? 'Change' : 'Set up';
  const forget = (): boolean => savePads({ bindings: savedPads.value.bindings.filter((each) => each !== binding) });
  return (
    <li>
      <div>
        <p class="truncate" title={name}>
          <bdi>{name}</bdi>
        </p>
        <p class="muted">{device ? (binding ? 'Your layout' : unboundState) : 'Not connected'}</p>
      </div>
      {device && (
        <Button size="small" aria-label={`${action} ${name}`} onClick={() => (idInSetup.value = id)}>
          {action}
        </Button>
      )}
      {binding && (
        <Button size="small" aria-label={`Forget ${name}`} onClick={forget}>
          Forget
        </Button>
      )}
    </li>
  );
}
