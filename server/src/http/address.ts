import { ipKeyGenerator } from 'express-rate-limit';
import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';

export type AddressOf = (request: IncomingMessage) => string;

/**
 * Who a request counts against. `X-Forwarded-For` is believed only as far back as it was written by these proxies, and
 * an IPv6 network counts as one address. Throws if a proxy is not an address or a range.
 */
export function addressReader(proxies: readonly string[]): AddressOf {
  const isTrusted = proxyAddress.compile([...proxies]);
  // A socket that has closed has no address.
  return (request) => ipKeyGenerator(proxyAddress(request, isTrusted) ?? '');
}
