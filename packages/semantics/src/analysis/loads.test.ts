import { describe, expect, test } from 'vitest';
import { type Files, loadTree } from '../../../../test/support/tree.js';

const OTHERS = { 'std/a.mac': '', 'local/a.mac': '', 'std/only.mac': '' };

test.each([
  ['qdo /home/bl/macros/std/a.mac', { target: 'std/a.mac', matchedBy: 'path' }],
  ['qdo a.mac', { target: null, candidates: ['local/a.mac', 'std/a.mac'] }],
  ['DO_DIR = "/x/local:/x/std/"\nqdo a.mac', { target: 'local/a.mac', matchedBy: 'DO_DIR' }],
  ['DO_DIR = "/x/std"\nqdo a.mac\nDO_DIR = "/x/local"', { target: 'std/a.mac' }],
  ['DO_DIR = "/x/std"\nqdofile("a.mac")', { target: null, candidates: ['local/a.mac', 'std/a.mac'] }],
  ['jdo only', { target: 'std/only.mac' }],
  ['need only', { target: 'std/only.mac' }],
  ['jtdo("std/a")', { target: 'std/a.mac' }],
  ['qdo only', { target: null, computed: false }],
  ['t = TOP "/std/a.mac"\nqdofile(t)', { target: 'std/a.mac', path: '{TOP}/std/a.mac' }],
  ['def f \'{ local t; t = sprintf("%s/only.mac", HOME); dofile(t) }\'', { target: 'std/only.mac' }],
  ["def f 'qdo std/$1.mac'", { target: null, computed: true, path: 'std/{$1}.mac' }],
  ['qdofile(prefix "only.mac")', { target: null, computed: true }],
  ['qdo .', { target: null, computed: true }],
  ['qdo /elsewhere/site.mac', { target: null, computed: false }],
])('%j', async (text, expected) => {
  const { analysis } = await loadTree({ ...OTHERS, 'site.mac': text });
  expect(analysis.loads).toMatchObject([expected]);
});

test('among several beamlines, a file loads from its own', async () => {
  const { analysis } = await loadTree({
    'one/site.mac': 'qdo a.mac',
    'one/lib/a.mac': '',
    'two/site.mac': 'DO_DIR = "/x/std"',
    'two/std/a.mac': '',
  });
  expect(analysis.loads).toMatchObject([{ target: 'one/lib/a.mac', matchedBy: 'nearness' }]);
});

describe('start-up', () => {
  const start = (site: string, more: Files = {}) =>
    loadTree(
      { 'a.mac': "def x 'a'", 'b.mac': "def x 'b'\n# Rest", 'site.mac': site, ...more },
      { entry: ['site.mac'] },
    );

  test.each([
    ['qdo b.mac\nqdo a.mac', 'a.mac', null],
    ['qdo a.mac\nqdo b.mac\nqdo a.mac', 'a.mac', null],
    ['need a\nneed b\nneed a', 'b.mac', null],
    ["qdo a.mac\ndef x 'site'", 'site.mac', null],
    ["def x 'site'\nqdo a.mac", 'a.mac', null],
    ["qdo a.mac\nif (0) { def x 'site' }", 'site.mac', null],
    ["qdo a.mac\nif (y) rdef x 'site'", 'site.mac', 'It stands under a condition.'],
    ['qdo a.mac\nif (y) {\n qdo b.mac\n}', 'b.mac', 'b.mac is loaded under a condition, at site.mac:3.'],
    ["qdo a.mac\ndef f 'qdo b.mac'", 'a.mac', 'b.mac defines it too, and is loaded when f runs, at site.mac:2.'],
    ['qdo a.mac\ndef f \'rdef x "f"\'', 'a.mac', 'f redefines it when it runs, at site.mac:2.'],
    ['qdo a.mac\nundef x', undefined, undefined],
    ['{\n qdo a.mac\n qdo b.mac\n}', 'a.mac', null],
    ["{\n qdo a.mac\n def x 'site'\n}", 'a.mac', null],
    ['{ qdo a.mac }\n{ qdo b.mac }', 'b.mac', null],
    ['qdo a.mac\nqdo b.mac 1', 'b.mac', null],
    ['qdo a.mac\nqdofile("b.mac", 2)', 'a.mac', null],
    ['qdo b.mac\nqdo a.mac\nqdo b.mac 2', 'a.mac', null],
    ['qdo a.mac\nqdo b.mac\nqdo b.mac 2', 'b.mac', null],
    ['qdo a.mac\nqdo b.mac "d?f*x"', 'b.mac', null],
    ['qdo a.mac\nqdo b.mac "Rest"', 'a.mac', null],
    [
      'qdo a.mac\nqdofile("b.mac", n)',
      'b.mac',
      'b.mac is read from a line that is known only at run time, at site.mac:2.',
    ],
  ])('after %j, the x of %s is in force', async (site, file, doubt) => {
    const winner = (await start(site)).analysis.winners.get('x');
    expect([winner?.object.file, winner?.doubt]).toEqual([file, doubt]);
  });

  test('the order of reading follows queues and start lines', async () => {
    const { analysis } = await start('{ qdo c.mac 2; qdo a.mac }\nqdo c.mac', {
      'c.mac': 'qdo d.mac\nqdo b.mac',
      'd.mac': '',
    });
    expect(analysis.loadOrder).toEqual(['site.mac', 'a.mac', 'c.mac', 'b.mac', 'd.mac']);
  });

  test('a cycle is reported, and followed once', async () => {
    const { analysis } = await start('qdo c.mac\nqdo a.mac', { 'c.mac': 'qdo b.mac\nqdo site.mac' });
    expect(analysis.loadOrder).toEqual(['site.mac', 'c.mac', 'b.mac', 'a.mac']);
    expect(analysis.diagnostics).toMatchObject([{ id: 'load-cycle', file: 'c.mac', line: 2 }]);
    expect(analysis.winners.get('x')?.object.file).toBe('a.mac');
  });

  test('an entry that names no file, or several, is reported', async () => {
    const { analysis } = await loadTree(OTHERS, { entry: ['std/onyl.mac', 'a.mac', '../macros/std/a.mac'] });
    expect(analysis.diagnostics.map(({ id }) => id)).toEqual(['entry-not-found', 'entry-ambiguous']);
    expect(analysis.diagnostics[0]?.message).toContain('Did you mean "std/only.mac"?');
    expect(analysis.entries).toEqual(['std/a.mac']);
  });
});
