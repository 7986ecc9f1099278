import type { Controls } from '../../../shared/src/physics/controls.ts';

/** What a key or an on-screen button can ask for. */
export const COMMANDS = ['throttle', 'brake', 'left', 'right', 'handbrake', 'reset', 'item'] as const;
export type Command = (typeof COMMANDS)[number];

export const COMMAND_TITLES: Record<Command, string> = {
  throttle: 'Accelerate',
  brake: 'Brake, reverse',
  left: 'Steer left',
  right: 'Steer right',
  handbrake: 'Handbrake',
  reset: 'Back to the road',
  item: 'Use item',
};

/** The commands held by a device's keys or fingers. A press counts at least once, however soon it is let go. */
export class Presses<Holder> {
  private readonly held = new Map<Holder, Command>();
  private readonly unread = new Set<Command>();

  get active(): Command[] {
    return [...this.held.values()];
  }

  press(holder: Holder, command: Command): void {
    if (this.held.get(holder) !== command) this.unread.add(command);
    this.held.set(holder, command);
  }

  release(holder: Holder): void {
    this.held.delete(holder);
  }

  releaseAll(): void {
    this.held.clear();
    this.unread.clear();
  }

  /** The physics ramps the steering, so a press is simply full lock. */
  read(): Controls {
    const down = new Set([...this.unread, ...this.held.values()]);
    this.unread.clear();
    return {
      steer: Number(down.has('left')) - Number(down.has('right')),
      throttle: Number(down.has('throttle')),
      brake: Number(down.has('brake')),
      handbrake: down.has('handbrake'),
      reset: down.has('reset'),
      item: down.has('item'),
    };
  }
}
