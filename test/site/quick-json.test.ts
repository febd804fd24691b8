import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { makeTree } from '../support/tree.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const QUICK = 'dist/cli/src/quick';

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: CHECKOUT, encoding: 'utf8' });
  return { status, stdout, stderr };
}

const json = (root: string, ...args: string[]) => node(join(root, 'dist/cli/src/bin.cjs'), 'json', ...args);

function isCached(root: string): boolean {
  const load = (path: string) => `require(${JSON.stringify(join(root, QUICK, path))})`;
  const script = `${load('../engine.cjs')}.tuneForShortRun(); String(${load('load.cjs')}.loadBundle().isCached)`;
  return JSON.parse(node('-p', script).stdout);
}

test.each([
  ['macros with reST and Markdown pages', 'examples', 0],
  ['faulty files, and one in a code page', 'test/fixtures/cases', 0],
  ['a folder without macros', 'scripts', 0],
  ['a missing folder', 'no-such-folder', 2],
])('a plain call gives what the whole program gives for %s', (_, path, status) => {
  const plain = json(CHECKOUT, path);
  expect(plain.status).toBe(status);
  expect(plain).toEqual(json(CHECKOUT, '--', path));
});

test('the build leaves bytecode that this Node takes', () => {
  expect(isCached(CHECKOUT)).toBe(true);
});

test('bytecode that does not suit is passed over in silence', () => {
  const root = makeTree();
  for (const path of ['package.json', 'dist']) cpSync(join(CHECKOUT, path), join(root, path), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(root, 'node_modules'));
  for (const name of readdirSync(join(root, QUICK))) {
    if (name.endsWith('.cache')) writeFileSync(join(root, QUICK, name), 'Not bytecode. '.repeat(100));
  }
  expect(isCached(root)).toBe(false);
  expect(json(root, 'examples')).toEqual(json(CHECKOUT, 'examples'));
});
