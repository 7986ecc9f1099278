import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

/** Those of containers, virtual machines and tunnels, which a phone on the same Wi-Fi cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|vEthernet|utun|tun|tap|wg|tailscale|zt|bridge)/i;
const PRIVATE = /^(192\.168|10|172\.(1[6-9]|2\d|3[01]))\./;

/** This machine's addresses on its networks, the likeliest for a friend in the same room first. */
function lanAddresses(interfaces: ReturnType<typeof networkInterfaces>): string[] {
  return Object.entries(interfaces)
    .flatMap(([name, infos = []]) =>
      infos
        .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
        .map(({ address }) => ({ address, doubt: 2 * Number(VIRTUAL.test(name)) + Number(!PRIVATE.test(address)) })),
    )
    .sort((a, b) => a.doubt - b.doubt)
    .map(({ address }) => address);
}

/** Where the local network reaches a server that listens on every address; none for any other. */
export function lanUrls(
  { address, port }: Pick<AddressInfo, 'address' | 'port'>,
  interfaces?: ReturnType<typeof networkInterfaces>,
): string[] {
  return address === '0.0.0.0' || address === '::'
    ? lanAddresses(interfaces ?? networkInterfaces()).map((lan) => `http://${lan}:${port}`)
    : [];
}
