// Debian's Firefox ESR and WebKitGTK, each on a display of its own and behind a proxy.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { daemon, findProgram, freePort } from '../cluster/support/daemon.ts';
import { temporaryFolder } from '../support/server.ts';

export interface DrivenBrowser {
  open(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<void>;
}

const SIZE = { width: 640, height: 480 };

async function startDisplay() {
  const xvfb = spawn(findProgram('Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '800x600x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const home = temporaryFolder();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`,
  };
  async function close() {
    xvfb.kill();
    await once(xvfb, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  return { env, close };
}

export async function launchFirefox(proxy: string): Promise<DrivenBrowser> {
  const display = await startDisplay();
  const [host, port] = proxy.split(':');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr'),
    headless: false,
    env: display.env,
    defaultViewport: SIZE,
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'network.proxy.type': 1,
      'network.proxy.http': host,
      'network.proxy.http_port': Number(port),
      'network.proxy.ssl': host,
      'network.proxy.ssl_port': Number(port),
    },
  });
  const [page] = await browser.pages();
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close().finally(display.close),
  };
}

export async function launchWebKit(proxy: string): Promise<DrivenBrowser> {
  const [display, port] = [await startDisplay(), await freePort()];
  const driver = daemon(findProgram('WebKitWebDriver'), [`--port=${port}`], port, { env: display.env });
  await driver.start();
  async function ask(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const alwaysMatch = { proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy } };
  const { sessionId } = await ask('POST', '', { capabilities: { alwaysMatch } });
  return {
    open: (url) => ask('POST', `/${sessionId}/url`, { url }),
    evaluate: (expression) => ask('POST', `/${sessionId}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => ask('DELETE', `/${sessionId}`).finally(() => driver.stop().then(display.close)),
  };
}
