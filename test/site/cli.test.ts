import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn } from '../../packages/cli/test/call.js';
import { BEAMLINE } from '../../packages/cli/test/trees.js';
import { CHECKOUT, userEnvironment } from '../support/site.js';
import { makeTree, writeFiles } from '../support/tree.js';

const WAIT = { timeout: 240_000, interval: 200 };

/** The built command, with a temporary folder of its own. */
function launch(cwd: string, ...args: string[]) {
  const temporary = makeTree();
  const env = { ...userEnvironment(), TMPDIR: temporary };
  const child = spawn(process.execPath, [join(CHECKOUT, 'dist/cli/src/bin.cjs'), ...args], { cwd, env });
  const said = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (data) => {
      said[name] += data;
    });
  }
  const ended = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  return { child, said, ended, temporary };
}

test('json ends quietly when its reader goes away', async () => {
  const macros = Array.from({ length: 20_000 }, (_, index) => `def m${index} ''`).join('\n');
  const { child, said, ended } = launch(makeTree({ 'a.mac': macros }), 'json', '.');
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await ended, said.stderr]).toEqual([0, '']);
});

test('a later run reads the cache that the first wrote, and sees an edit', () => {
  const [cwd, cache] = [makeTree({ 'a.mac': "def f 'umv th 0'" }), makeTree()];
  const env = { ...userEnvironment(), SPECDOC_CACHE: cache };
  const show = () =>
    execFileSync(process.execPath, [join(CHECKOUT, 'dist/cli/src/bin.cjs'), 'show', 'f', '.'], { cwd, env }).toString();
  // An entry that is written again is a new file, with another inode.
  const entries = () => readdirSync(cache).map((name) => statSync(join(cache, name)).ino);
  const [first, written] = [show(), entries()];
  expect(written).toHaveLength(1);
  expect([show(), entries()]).toEqual([first, written]);
  writeFiles(cwd, { 'a.mac': "def f 'umv chi 0'" });
  expect(show()).toBe(first.replace(/\bth\b/g, 'chi'));
});

test("build writes a site beside the person's files, with no path of this machine, and leaves nothing else", async () => {
  const folder = makeTree({ ...BEAMLINE, 'macros/open.mac': "def open '{\n", 'site/CNAME': 'mine' });
  const before = filesIn(join(folder, 'macros'));
  const flags = ['--out', 'site', '--base-url', 'saxs+waxs', '--title', 'Sector 9', '--show-hidden'];
  const { said, ended, temporary } = launch(folder, 'build', 'macros', ...flags);
  expect(await ended, said.stderr).toBe(0);
  expect(said).toEqual({ stdout: '', stderr: expect.stringMatching(/^macros\/open\.mac:1:1: error/m) });
  expect(said.stderr).not.toContain('npm run');

  const site = filesIn(join(folder, 'site'));
  expect(site.CNAME).toBe('mine');
  expect(site['index.html']).toMatch(/navbar__title[^>]*>Sector 9</);
  expect(site['index.html']).toContain('/saxs+waxs/optics/slits-mac/');
  expect(site['index.html']).toContain('prefers-color-scheme');
  expect(site['optics/slits-mac/index.html']).toMatch(/id="?_settle/);
  const leaks = Object.keys(site).filter((path) =>
    [folder, temporary, CHECKOUT].some((own) => site[path]?.includes(own)),
  );
  expect(leaks).toEqual([]);
  expect(filesIn(join(folder, 'macros'))).toEqual(before);
  expect(readdirSync(temporary)).toEqual([]);
});

test('an interrupted build writes nothing and cleans up', async () => {
  const folder = makeTree(BEAMLINE);
  const { child, ended, temporary } = launch(folder, 'build', 'macros', '--out', 'site');
  await vi.waitFor(() => expect(readdirSync(temporary)).not.toEqual([]), { ...WAIT, interval: 1 });
  child.kill('SIGINT');
  expect(await ended).toBe(130);
  expect([readdirSync(folder), readdirSync(temporary)]).toEqual([['macros'], []]);
});

test('start follows a save, writes nothing into the folder, and cleans up on Ctrl-C', async () => {
  const folder = makeTree({ 'a.mac': "def first ''\n" });
  const { child, said, ended, temporary } = launch(folder, 'start', '.', '--port', '0');
  await vi.waitFor(() => expect(said.stdout, said.stderr).toMatch(/^http:\/\/localhost:\d+\/\n$/), WAIT);
  const names = async () => (await fetch(`${said.stdout.trim()}-/search.json`)).text();
  expect(await names()).toContain('first');

  writeFiles(folder, { 'a.mac': "def second ''\n" });
  await vi.waitFor(async () => expect(await names()).toContain('second'), WAIT);
  child.kill('SIGINT');
  expect(await ended).toBe(0);
  expect([readdirSync(folder), readdirSync(temporary)]).toEqual([['a.mac'], []]);
  await expect(names()).rejects.toThrow();
});
