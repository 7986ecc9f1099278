import type { JSX } from 'preact';
import type { Command } from '../../../input/commands.ts';
import { keyName } from '../controls/key-names.ts';
import type { LocalPlayer } from './local-player.ts';
import { keysOf, type Couch } from './couch.ts';

interface ControllerProps {
  couch: Couch;
  player: LocalPlayer;
}

/** The key for a command, on the side that the player joined with if there are two. Undefined for a pad. */
export function keyFor({ couch, player }: ControllerProps, command: Command): string | undefined {
  const controller = player.controller.value;
  if (controller?.kind !== 'keys') return undefined;
  const codes = keysOf(couch, controller.half)[command].filter((code) => code !== null);
  const code = codes.at(controller.half === 'left' ? -1 : 0);
  return code && keyName(code);
}

/** What a player drives with: the keys, or the pad's number. */
export function ControllerName(props: ControllerProps): JSX.Element {
  const controller = props.player.controller.value;
  if (!controller) return <>Press a button to drive</>;
  if (controller.kind === 'pad') {
    return <>Gamepad {props.player.isUnplugged.value ? 'unplugged' : controller.index + 1}</>;
  }
  const key = (command: Command): JSX.Element => <kbd>{keyFor(props, command) ?? '–'}</kbd>;
  return (
    <>
      <span>
        {key('throttle')} {key('left')} {key('brake')} {key('right')}
      </span>{' '}
      <span>{key('handbrake')} handbrake</span> <span>{key('reset')} reset</span>
    </>
  );
}
