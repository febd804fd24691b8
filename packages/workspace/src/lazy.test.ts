import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { CHECKS, runRules } from '#checks';
import { createResolver } from '#docs';
import { addLazily } from '#queries';
import { makeTree } from '../../../test/support/tree.js';
import { toModel } from './json.js';
import { createLoader } from './load.js';

const inCheckout = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const load = (options, reading) => createLoader(options, process.cwd(), { reading }).load();

test('a lazy field is worked out when it is first read, and only then', () => {
  const make = vi.fn(() => undefined);
  const object = addLazily({ a: 1 }, { b: make });
  expect(make).not.toHaveBeenCalled();
  expect([object.b, { ...object }]).toStrictEqual([undefined, { a: 1, b: undefined }]);
  expect(make).toHaveBeenCalledOnce();
});

test.each([
  ['examples', { entry: ['site.mac'], showLaterComments: true }],
  ['test/fixtures', {}],
])('read lazily, %s has the same findings and the same model', async (folder, given) => {
  const options = { path: inCheckout(folder), ...given };
  const [whole, lazy] = [await load(options, 'whole'), await load(options, 'lazy')];
  expect(lazy.diagnostics).toEqual(whole.diagnostics);
  expect(runRules(CHECKS, lazy)).toEqual(runRules(CHECKS, whole));
  expect(toModel(lazy)).toEqual(toModel(whole));
  expect(whole.files.length).toBeGreaterThan(10);
});

test('a comment that too many names share is reported at once', async () => {
  const names = Array.from({ length: 500 }, (_, index) => `name${index}`);
  const path = makeTree({ 'a.mac': `x = 1\n\nglobal ${names.join(' ')} # ${'The words go on. '.repeat(400)}\n` });
  const ids = async (reading) => (await load({ path }, reading)).diagnostics.map(({ id }) => id);
  expect([await ids('lazy'), await ids('whole')]).toEqual([['too-much-repetition'], ['too-much-repetition']]);
});

test('at a glance, reST comments wait, and a name that only another file’s comment declares is still found', async () => {
  const path = makeTree({
    'a.mac': "def first 'print 1'\n",
    'b.mac': '"""\nHelpers.\n\n.. spec:def:: elsewhere\n\nAn *open emphasis.\n"""\n',
  });
  const [glance, whole] = [await load({ path }, 'glance'), await load({ path }, 'whole')];
  const resolver = createResolver(glance);
  expect(resolver.resolve({ kind: 'def', target: 'first' }, { source: 'a.mac' })).toMatchObject({ type: 'object' });
  expect(glance.files.map(({ diagnostics }) => diagnostics)).toEqual([[], []]);
  expect(resolver.resolve({ kind: 'def', target: 'elsewhere' }, { source: 'a.mac' })).toMatchObject({
    declaration: { source: 'b.mac' },
  });
  expect(whole.files[1].diagnostics).toHaveLength(1);
  expect(glance.files[1].diagnostics).toEqual(whole.files[1].diagnostics);
});
