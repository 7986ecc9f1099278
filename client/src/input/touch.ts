import { Presses } from './commands.ts';

/** The fingers on the on-screen buttons, by pointer id. `TouchControls` writes them and `PlayerInput` reads them. */
export const fingers = new Presses<number>();
