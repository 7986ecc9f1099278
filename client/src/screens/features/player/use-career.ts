import type { CareerAnswer } from '../../../../../shared/src/protocol/records.ts';
import { useJson, type Fetched } from '../../blocks/browser/use-json.ts';
import { playerRevision } from './identity.ts';
import { token } from './token.ts';

/** The player's trophies, and how far they have got in each cup. */
export function useCareer(): Fetched<CareerAnswer> {
  return useJson('/api/players/me/career', { token: token.value, revision: playerRevision.value });
}
