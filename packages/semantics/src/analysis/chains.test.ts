import { expect, test } from 'vitest';
import { findUnmatchedDeletes } from '#checks';
import { loadTree } from '../../../../test/support/tree.js';

async function chainsOf(...lines: string[]) {
  return (await loadTree({ 'a.mac': lines.join('\n') })).analysis.chains;
}

test('pieces run front, keyed, keyless, back', async () => {
  const [chain] = await chainsOf(
    'constant LAST 0x20',
    'cdef("c", "back", "a", LAST|0x01)',
    'cdef("c", "keyless1", "", 0x10)',
    'cdef("c", "nine", "9")',
    'cdef("c", "computed", name)',
    'cdef("c", "front", "z", "0x10")',
    'cdef("c", "keyless2")',
    'cdef("c", "ten", "10")',
    'cdef("c", "front2", "Z", (2 + 16))',
    'cdef("c", "nine again", "9")',
  );
  expect(chain?.pieces.map(({ code }) => code).join()).toBe(
    'front2,front,ten,nine,nine again,computed,keyless1,keyless2,back',
  );
  expect(chain?.pieces[0]?.flags).toEqual(['at the front', 'only while the key is an enabled counter']);
  expect(chain?.pieces[6]).toMatchObject({ key: null, flags: [], section: 'middle' });
  expect(chain?.pieces[8]?.flags).toEqual(['at the end', 'only while the key is an enabled motor']);
});

test('what is computed is null, with its source', async () => {
  const [chain] = await chainsOf('def f(n) \'{ cdef("c", text, sprintf("run_%s", n), n * 2) }\'');
  expect(chain?.pieces[0]).toMatchObject({
    key: null,
    keyPattern: { text: 'run_{n}' },
    macro: { name: 'f' },
    computed: { code: 'text', key: 'sprintf("run_%s", n)', flags: 'n * 2' },
  });
});

test('a change without a name goes to each chain that has its key', async () => {
  const chains = await chainsOf(
    'cdef("a", "x;", "k"); cdef("b", "x;", "other"); cdef("c")',
    'cdef("", "", "k", "disable"); cdef("a", "", "k", "delete"); cdef("?")',
  );
  expect(chains.map(({ name, changes }) => [name, ...changes.map(({ action }) => action)])).toEqual([
    ['a', 'disable', 'delete'],
    ['b'],
    ['c', 'declare'],
  ]);
});

test('keyless pieces follow the order of loading', async () => {
  const files = { 'a.mac': 'cdef("c", "a")', 'b.mac': 'cdef("c", "b")', 'site.mac': 'qdo b.mac\nqdo a.mac' };
  const { analysis } = await loadTree(files, { entry: ['site.mac'] });
  expect(analysis.chains[0]?.pieces.map(({ code }) => code)).toEqual(['b', 'a']);
});

test('a key that nothing can have added is reported on request', async () => {
  const project = await loadTree({
    'a.mac': 'cdef("c", "x;", "shutter"); cdef("c", "x;", "run_" n); cdef("d", "x;", any)',
    'b.mac': [
      'cdef("c", "", "shutter", "delete")',
      'cdef("c", "", "run_3", "delete")',
      'cdef("d", "", "whatever", "delete")',
      '  cdef("c", "", "shuter", "disable")',
    ].join('\n'),
  });
  expect(findUnmatchedDeletes(project)).toMatchObject([
    { id: 'cdef-key-never-added', file: 'b.mac', line: 4, column: 3 },
  ]);
  expect(project.diagnostics).toEqual([]);
});
