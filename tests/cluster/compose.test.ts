import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { findProgram } from './support/daemon.ts';
import { ROOT } from './support/services.ts';

function config(env: NodeJS.ProcessEnv) {
  const options = { cwd: ROOT, env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' } as const;
  return spawnSync(findProgram('docker-compose'), ['config'], options);
}

test('the compose file is valid, with one public port and the addresses that nginx is given', () => {
  const { status, stdout } = config({ POSTGRES_PASSWORD: 'a', REDIS_PASSWORD: 'b' });
  expect(status).toBe(0);
  expect(stdout.match(/^ {4}ports:/gm)).toHaveLength(1);
  expect(stdout.match(/^ {4}healthcheck:/gm)).toHaveLength(5);
  const processes = readFileSync(join(ROOT, 'deploy/nginx/processes.conf'), 'utf8');
  const games = [...stdout.matchAll(/HAIRPIN_NAME: (\w+)[^]*?ipv4_address: (\S+)/g)];
  expect(games).toHaveLength(2);
  for (const [, name, address] of games) expect(processes).toContain(`upstream ${name} {\n  server ${address}:2567 `);
});

test('there is no default password', () => {
  expect(config({ POSTGRES_PASSWORD: 'a', REDIS_PASSWORD: '' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in \.env/),
  });
  expect(config({ POSTGRES_PASSWORD: '', REDIS_PASSWORD: 'b' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in \.env/),
  });
});
