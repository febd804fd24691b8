import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../dist/cli/src/write/pdf.js';
import { DOCUSAURUS, userEnvironment } from './site.js';

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs a command that takes Docusaurus's server flags, until `stop` is called. It is ready once it has printed `ready`. */
export async function startServer(command, args, cwd, ready, env = {}) {
  const port = await freePort();
  const flags = ['--host', '127.0.0.1', '--port', String(port), '--no-open'];
  // A group of its own, so that what npm starts is stopped with it.
  const child = spawn(command, [...args, ...flags], { cwd, env: { ...userEnvironment(), ...env }, detached: true });
  const exited = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        if (ready.test(output)) resolve();
      });
    }
    exited.then(() => reject(new Error(output)));
  });
  return {
    origin: `http://127.0.0.1:${port}`,
    output: () => output,
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      await exited;
    },
  };
}

export const COMPILED = /compiled (?:successfully|with)/i;

export function serveBuild(folder) {
  return startServer(process.execPath, [DOCUSAURUS, 'serve'], folder, /Serving/);
}

export function startPreview(folder, env) {
  return startServer(process.execPath, [DOCUSAURUS, 'start'], folder, COMPILED, env);
}

/** Opens a page, and waits until React has taken it over. */
export async function open(page, url, timeout = 120_000) {
  await page.goto(url, { timeout });
  await page.waitForSelector('html[data-has-hydrated="true"]', { state: 'attached', timeout });
}
