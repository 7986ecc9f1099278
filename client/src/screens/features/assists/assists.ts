import type { Assists } from '../../../../../shared/src/assists/assists.ts';
import { remembered } from '../../../storage/remembered.ts';

export const ASSIST_TITLES: Record<keyof Assists, string> = {
  braking: 'Braking help',
  steering: 'Steering help',
  throttle: 'Automatic throttle',
};

export const assists = remembered('assists', readAssists);

export function readAssists(stored: unknown): Assists {
  const isOn = (name: keyof Assists): boolean => (stored as Partial<Assists> | null | undefined)?.[name] === true;
  return { braking: isOn('braking'), steering: isOn('steering'), throttle: isOn('throttle') };
}

export function switchAssist(name: keyof Assists): void {
  assists.value = { ...assists.peek(), [name]: !assists.peek()[name] };
}
