import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { commit, git, makeRepository } from '../../../../test/support/git.js';
import { makeTree, writeFiles } from '../../../../test/support/tree.js';
import { GitRefError, writeFolderAtRef } from './git-ref.js';
import { loadProject } from './loader.js';

const COMMITS = {
  v1: { 'macros/a.mac': 'one', 'macros/sub dir/b.mac': 'b', 'shared/c.mac': 'old c' },
  v2: { 'macros/a.mac': 'two', 'later/d.mac': 'd' },
};
const AT_V1 = { 'a.mac': 'one', 'sub dir/b.mac': 'b' };

async function textsAt(folder: string, ref: string) {
  const into = makeTree({ 'stale.mac': '' });
  writeFolderAtRef(folder, ref, into);
  return Object.fromEntries((await loadProject({ path: into })).files.map(({ path, text }) => [path, text]));
}

test('writes the folder as it was, and leaves the repository alone', async () => {
  const repository = makeRepository(COMMITS);
  git(repository, 'config', 'core.splitIndex', 'true');
  const state = () => [readdirSync(join(repository, '.git')), readFileSync(join(repository, '.git/index'))];
  const before = state();
  expect(await textsAt(join(repository, 'macros'), 'v1')).toEqual(AT_V1);
  expect(state()).toEqual(before);
});

test('reads a folder of a bare repository, and one outside a sparse checkout', async () => {
  const [repository, bare] = [makeRepository(COMMITS), makeTree()];
  git(repository, 'clone', '--bare', '.', bare);
  expect(await textsAt(join(bare, 'macros'), 'v1')).toEqual(AT_V1);
  git(repository, 'sparse-checkout', 'set', 'later');
  expect(await textsAt(join(repository, 'macros'), 'v1')).toEqual(AT_V1);
  expect(Object.keys(await textsAt(repository, 'v1'))).toEqual(Object.keys(COMMITS.v1));
});

test('finds the folder when a git hook runs it', async () => {
  const repository = makeRepository(COMMITS);
  vi.stubEnv('GIT_DIR', join(repository, '.git'));
  expect(await textsAt(join(repository, 'macros'), 'v1')).toEqual(AT_V1);
});

test('a link leads to what the ref held, or beyond the repository to what is on disk', async () => {
  const [repository, outside] = [makeRepository({ v1: COMMITS.v1 }), makeTree({ 'e.mac': 'e' })];
  const links = { 'c.mac': '../shared/c.mac', far: outside, up: '..', 'again.mac': '../macros/a.mac' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(repository, 'macros', name));
  commit(repository, 'linked');
  commit(repository, 'later', { 'shared/c.mac': 'new c' });
  expect(await textsAt(join(repository, 'macros'), 'linked')).toEqual({ ...AT_V1, 'c.mac': 'old c', 'far/e.mac': 'e' });
});

test.each([
  ['macros', 'v3', 'git knows no "v3"'],
  ['macros', '--all', 'git knows no "--all"'],
  ['later', 'v1', 'At "v1" there was no folder "later/"'],
  ['untracked', 'v2', 'git does not track'],
])('%s at %s is refused', (folder, ref, message) => {
  const repository = makeRepository(COMMITS);
  writeFiles(repository, { 'untracked/a.mac': '' });
  const write = () => writeFolderAtRef(join(repository, folder), ref, makeTree());
  expect(write).toThrow(GitRefError);
  expect(write).toThrow(message);
});

test('a folder in no repository is refused', () => {
  expect(() => writeFolderAtRef(makeTree(), 'v1', makeTree())).toThrow('is not in a git repository');
});
