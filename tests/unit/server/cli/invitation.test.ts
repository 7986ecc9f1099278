import { expect, test } from '@jest/globals';
import { invitation } from '../../../../server/src/cli/invitation.ts';
import { lanUrls } from '../../../../server/src/http/lan-urls.ts';
import { isLoopback } from '../../../../shared/src/protocol/invites.ts';
import { scanText } from '../../../support/qr.ts';

const on = (address: string, more = {}) => [{ address, family: 'IPv4', internal: false, ...more }];
const INTERFACES = {
  lo: on('127.0.0.1', { internal: true }),
  docker0: on('172.17.0.1'),
  eth1: on('169.254.3.4'),
  eth0: on('203.0.113.9'),
  wlan0: [...on('fe80::1', { family: 'IPv6' }), ...on('192.168.1.20')],
} as never;

test('a server on every address names the home network first, and one on loopback none', () => {
  expect(lanUrls({ address: '0.0.0.0', port: 2567 }, INTERFACES)).toEqual([
    'http://192.168.1.20:2567',
    'http://203.0.113.9:2567',
    'http://172.17.0.1:2567',
  ]);
  expect(lanUrls({ address: '127.0.0.1', port: 2567 }, INTERFACES)).toEqual([]);
});

test.each([true, false])('--lan prints the address with a code that scans, with colours: %s', (hasColours) => {
  const urls = lanUrls({ address: '0.0.0.0', port: 2567 }, INTERFACES);
  const text = invitation({ isLan: true, lanUrls: urls, publicUrl: undefined }, hasColours);
  expect(scanText(text, hasColours)).toBe(urls[0]);
  for (const url of urls) expect(text).toContain(url);
});

test('--lan says so if there is no network, and without it nothing is printed', () => {
  expect(invitation({ isLan: true, lanUrls: [], publicUrl: undefined }, false)).toContain('no network');
  expect(invitation({ isLan: false, lanUrls: ['http://10.0.0.2:1'], publicUrl: undefined }, false)).toBe('');
});

test('every way of writing this machine counts as loopback', () => {
  const hostOf = (host: string) => new URL(`http://${host}`).hostname;
  const own = [
    'localhost',
    'LOCALHOST.',
    'game.localhost',
    '127.0.0.1',
    '127.8',
    '0.0.0.0',
    '[::1]',
    '[::]',
    '[::ffff:127.0.0.1]',
  ];
  expect(
    [...own, '192.168.1.2', 'localhost.example.com', '127.example.com'].filter((host) => isLoopback(hostOf(host))),
  ).toEqual(own);
});
