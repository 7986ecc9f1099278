import type { ServerInfo } from '../../../../../shared/src/protocol/invites.ts';
import { useJson } from './use-json.ts';

/** What the server says of itself. Undefined until it has, and where there is none. */
export function useServerInfo(): ServerInfo | undefined {
  return useJson<ServerInfo>('/api/server').data;
}

/** An address as a friend on another device must be given it. */
export function useInviteUrl(address: string): URL {
  return new URL(address, useServerInfo()?.inviteUrl ?? location.origin);
}
