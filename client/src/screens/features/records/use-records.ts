import type { Leaderboard, Medals } from '../../../../../shared/src/protocol/records.ts';
import { carQuery } from '../../blocks/browser/addresses.ts';
import { useJson, type Fetched } from '../../blocks/browser/use-json.ts';
import { token } from '../player/token.ts';

const REFRESH_MS = 15_000;

interface BoardQuery {
  /** Unless given, the one that the track's style is for. */
  car?: string;
  perPage: number;
  page?: number;
  physics?: number;
  /** Asks again when this changes. */
  revision?: number;
}

export function useLeaderboard(trackId: string, query: BoardQuery): Fetched<Leaderboard> {
  const { car, perPage, page = 1, physics, revision } = query;
  const url = `/api/tracks/${trackId}/leaderboard?page=${page}&perPage=${perPage}${physics ? `&physics=${physics}` : ''}`;
  return useJson(url + carQuery(car), { token: token.value, refreshMs: REFRESH_MS, revision });
}

export function useMedals(trackId: string, car?: string): Fetched<Medals> {
  return useJson(`/api/tracks/${trackId}/medals${carQuery(car, '?')}`);
}
