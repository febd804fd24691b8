import {
  chownSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { enableCache, flushCache } from '../../../../test/support/cache.js';
import { makeTree, writeFiles } from '../../../../test/support/tree.js';
import { toModel } from '../json.js';
import { createLoader, loadProject } from './loader.js';

const FILES = { 'a.mac': "# Parks the arm.\ndef park 'umv arm 0'", 'b.mac': "def go 'park'" };

async function run(path, options = {}) {
  const model = toModel(await loadProject({ path, ...options }));
  flushCache();
  return model;
}

/** An entry that is used as it is stays; any other is replaced by a new file. */
const entriesIn = (folder) => readdirSync(folder).map((name) => `${name} ${statSync(join(folder, name)).ino}`);

test('a second run reads the cache, from any folder, and writes nothing', async () => {
  const cache = enableCache();
  const model = await run(makeTree(FILES));
  const entries = entriesIn(cache);
  expect(entries).toHaveLength(2);
  expect(await run(makeTree(FILES))).toEqual(model);
  expect(entriesIn(cache)).toEqual(entries);
});

test('another text, option or build has another entry', async () => {
  const [cache, path] = [enableCache(), makeTree(FILES)];
  await run(path);
  writeFiles(path, { 'b.mac': "def go 'park; umv th 1'" });
  expect((await run(path)).files[1].objects[0].moves).toEqual(['arm', 'th']);
  expect((await run(path, { commentStyles: { plain: false } })).files[0].objects[0].doc).toBeNull();
  expect(readdirSync(cache)).toHaveLength(5);
  enableCache(cache, 'newer');
  await run(path);
  expect(readdirSync(cache)).toHaveLength(7);
});

test('a comment that includes another file follows that file', async () => {
  const path = makeTree({ 'a.mac': '"""\n.. include:: part.txt\n"""\n', 'part.txt': 'One.' });
  enableCache();
  await run(path);
  writeFiles(path, { 'part.txt': 'Two.' });
  expect((await run(path)).files[0].doc.summary).toBe('Two.');
});

test.each([
  ['is cut short', (file) => truncateSync(file, 200)],
  ['is empty', (file) => truncateSync(file, 0)],
  [
    'has a changed word',
    (file) => writeFileSync(file, readFileSync(file, 'latin1').replaceAll('arm', 'leg'), 'latin1'),
  ],
  ["is another file's", (file, other) => copyFileSync(other, file)],
  ...(process.getuid?.() === 0 ? [["is another user's", (file) => chownSync(file, 1, 1)]] : []),
])('an entry that %s is ignored and replaced', async (_, damage) => {
  const [cache, path] = [enableCache(), makeTree(FILES)];
  const model = await run(path);
  const [larger, smaller] = readdirSync(cache)
    .map((name) => join(cache, name))
    .sort((a, b) => statSync(b).size - statSync(a).size);
  damage(larger, smaller);
  const { ino } = statSync(larger);
  expect(await run(path)).toEqual(model);
  expect(statSync(larger).ino).not.toBe(ino);
});

test('a folder that cannot be written, and the value "off", leave the answers as they are', async () => {
  const path = makeTree(FILES);
  const model = await run(path);
  // Permissions would not stop root, but a file in the folder's place does.
  for (const folder of [join(path, 'a.mac', 'cache'), 'off']) {
    enableCache(folder);
    expect(await run(path)).toEqual(model);
  }
  expect(readdirSync(path)).toEqual(Object.keys(FILES));
  expect(readdirSync('.')).not.toContain('off');
});

test('past its size, the oldest entries go, and no file that is not an entry', async () => {
  const cache = enableCache(makeTree({ 'notes.txt': 'Mine.' }));
  await run(makeTree(FILES));
  const old = readdirSync(cache);
  for (const name of old) utimesSync(join(cache, name), 1, 1);
  await loadProject({ path: makeTree({ 'c.mac': "def c ''" }) });
  flushCache(20_000);
  expect(readdirSync(cache).map((name) => (old.includes(name) ? name : 'new'))).toEqual(['new', 'notes.txt']);
});

test('a second tree shares the results of the files that are the same, and only those', async () => {
  const shared = new Map();
  const load = (files) => createLoader({ path: makeTree(files) }, '/', { shared }).load();
  const edited = { ...FILES, 'b.mac': "def go 'park; umv th 1'" };
  const [old, now] = [await load(FILES), await load(edited)];
  const actions = ({ files: [{ facts, objects }] }) => facts.actions.get(objects[0]);
  expect(actions(now).effects).toHaveLength(1);
  expect(actions(now)).toBe(actions(old));
  expect(toModel(now)).toEqual(await run(makeTree(edited)));
});
