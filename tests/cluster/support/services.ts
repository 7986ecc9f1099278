import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../support/server.ts';
import { daemon, findProgram, freePort } from './daemon.ts';

export const ROOT = join(import.meta.dirname, '../../..');
export const PASSWORD = 'only-for-this-test';

/** `close` stops it for good, and removes its folder. */
async function started<Daemon extends ReturnType<typeof daemon>>(service: Daemon, folder: string) {
  const close = async () => {
    await service.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  await service.start();
  return { ...service, close };
}

export async function startRedis() {
  const [port, folder] = [await freePort(), temporaryFolder()];
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', folder, '--save', '', '--requirepass', PASSWORD];
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  return started({ ...daemon(findProgram('redis-server'), args, port), url }, folder);
}

export async function startPostgres() {
  const [port, folder] = [await freePort(), temporaryFolder()];
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  writeFileSync(passwordFile, PASSWORD, { mode: 0o644 });
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  const setUp = ['-D', data, '-U', 'hairpin', '-A', 'scram-sha-256', '--pwfile', passwordFile, '-E', 'UTF8', '-N'];
  execFileSync(findProgram('initdb'), setUp, options);
  const args = ['-D', data, '-h', '127.0.0.1', '-p', `${port}`, '-k', folder, '-F'];
  const server = daemon(findProgram('postgres'), args, port, { ...options, readyWhen: /ready to accept connections/ });
  return started({ ...server, url: `postgres://hairpin:${PASSWORD}@127.0.0.1:${port}/postgres` }, folder);
}

/** The deployment's own configuration, with loopback addresses, and a second port that ends TLS. */
export async function startNginx(gamePorts: number[]) {
  const [port, tlsPort, folder] = [await freePort(), await freePort(), temporaryFolder()];
  // As root, nginx's workers are another user.
  chmodSync(folder, 0o755);
  const inFolder = (name: string) => join(folder, name);
  copyFileSync(join(ROOT, 'deploy/nginx/nginx.conf'), inFolder('nginx.conf'));
  const processes = readFileSync(join(ROOT, 'deploy/nginx/processes.conf'), 'utf8');
  const onLoopback = processes.replace(/172\.29\.67\.1(\d):2567/g, (_, n) => `127.0.0.1:${gamePorts[n - 1]}`);
  writeFileSync(inFolder('processes.conf'), onLoopback);

  const selfSigned = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1';
  execFileSync('openssl', `${selfSigned} -keyout key.pem -out cert.pem`.split(' '), { cwd: folder, stdio: 'ignore' });
  const listen = `listen 127.0.0.1:${port}; listen 127.0.0.1:${tlsPort} ssl; access_log access.log private;`;
  writeFileSync(inFolder('listen.conf'), `${listen} ssl_certificate cert.pem; ssl_certificate_key key.pem;`);

  const nginx = daemon(findProgram('nginx'), ['-e', 'stderr', '-p', folder, '-c', inFolder('nginx.conf')], port);
  const logs = () => nginx.output() + readFileSync(inFolder('access.log'), 'utf8');
  return started({ ...nginx, logs, url: `http://127.0.0.1:${port}`, tlsUrl: `https://127.0.0.1:${tlsPort}` }, folder);
}
