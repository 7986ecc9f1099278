import { createContext } from 'preact';

/** One of the players who share this screen. */
export interface LocalSeat {
  label: string;
  /** Their id among the room's players. */
  id: string | undefined;
  /** Their car, if they have one. */
  slot: number | undefined;
}

/** Empty unless the screen is split. */
export const LocalSeats = createContext<readonly LocalSeat[]>([]);
