import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '#workspace';
import { type Files, makeTree, writeFiles } from '../../../../test/support/tree.js';
import type { PluginOptions } from '../options.js';
import { optionsAtRef, optionsInFolders, repositoryUrlAt } from './frozen-tree.js';

function git(folder: string, ...args: string[]): void {
  execFileSync('git', ['-C', folder, '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
    stdio: 'ignore',
  });
}

/** A repository that held `tagged` at the tag `run1`, and has since had `later` written over it. */
function makeRepository(tagged: Files, later: Files): string {
  const folder = makeTree(tagged);
  git(folder, 'init');
  git(folder, 'add', '.');
  git(folder, 'commit', '-m', 'Run 1');
  git(folder, 'tag', 'run1');
  writeFiles(folder, later);
  git(folder, 'add', '.');
  git(folder, 'commit', '--allow-empty', '-m', 'Since');
  return folder;
}

const today = (options: object) => ({ repositoryUrl: null, ...options }) as PluginOptions;

test('several folders keep their names at a ref, with one that is younger than it', async () => {
  const folder = makeRepository(
    { 'a/macros/one.mac': "def old ''", 'b/macros/site.mac': 'qdo one.mac', 'lone/x.mac': '', 'lone/y.mac': '' },
    { 'a/macros/one.mac': "def new ''", 'young/two.mac': '' },
  );
  const options = today({ path: ['a/macros', 'b/macros', 'young', 'lone/x.mac'], entry: ['b/macros/site.mac'] });
  const { leftOut, ...frozen } = optionsAtRef(options, 'run1', folder, makeTree({}));
  const { files, diagnostics } = await loadProject({ ...options, ...frozen }, folder);
  expect(files.map(({ path, text }) => [path, text])).toEqual([
    ['a/macros/one.mac', "def old ''"],
    ['b/macros/site.mac', 'qdo one.mac'],
    ['lone/x.mac', ''],
  ]);
  expect(diagnostics.map(({ id }) => id)).toEqual(['no-macro-files']);
  expect(leftOut).toHaveLength(1);
});

test("the hardware file is the one at the ref, or today's if git did not keep it", () => {
  const folder = makeRepository(
    { 'macros/a.mac': '', 'spec.d/config': 'then' },
    { 'spec.d/config': 'now', 'spec.d/other': 'now' },
  );
  const read = (hardware: string): string =>
    readFileSync(optionsAtRef(today({ hardware }), 'run1', folder, makeTree({})).hardware ?? '', 'utf8');
  const outside = join(makeTree({ config: 'outside' }), 'config');
  expect(['spec.d/config', 'spec.d/other', outside].map(read)).toEqual(['then', 'now', 'outside']);
});

test("a frozen folder's own copy of the hardware file comes before today's", () => {
  const folder = makeTree({ 'macros/fourc/config': '', 'one/fourc/config': '', 'two/config': '', 'three/a.mac': '' });
  const options = today({ hardware: 'macros/fourc/config' });
  expect(['one', 'two', 'three'].map((path) => optionsInFolders(options, path, folder).hardware)).toEqual(
    ['one/fourc/config', 'two/config', 'macros/fourc/config'].map((path) => join(folder, path)),
  );
});

test('a shallow clone is told to fetch the tag', () => {
  const clone = makeTree({});
  git(clone, 'clone', '--depth', '1', `file://${makeRepository({ 'macros/a.mac': '' }, {})}`, '.');
  expect(() => optionsAtRef(today({}), 'run1', clone, makeTree({}))).toThrow(/git fetch/);
});

test.each([
  ['https://github.com/o/r/blob/main/m/{path}#L{line}', 'v1', 'https://github.com/o/r/blob/v1/m/{path}#L{line}'],
  ['https://git.lab/o/r/-/blob/main/{path}', 'origin/run/a#1', 'https://git.lab/o/r/-/blob/run/a%231/{path}'],
  ['https://git.tea/o/r/src/branch/main/{path}', 'refs/tags/v1', 'https://git.tea/o/r/src/v1/{path}'],
  ['https://github.com/o/r/blob/main/{path}', 'HEAD~3', null],
  ['https://svn.lab/src/macros/{path}', 'v1', null],
])('the address %s at %s', (template, ref, expected) => {
  expect(repositoryUrlAt(template, ref)).toBe(expected);
});
