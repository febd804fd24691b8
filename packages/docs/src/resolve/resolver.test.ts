import fc from 'fast-check';
import leven from 'leven';
import { expect, test } from 'vitest';
import { findBrokenReferences } from '#checks';
import { nearNames } from '#semantics';
import { loadTree } from '../../../../test/support/tree.js';
import { createIgnoreList } from './ignore-list.js';
import { createResolver } from './resolver.js';
import { parseSignature } from './signature.js';

const declared = (name: string, source: string) => ({
  kind: 'def',
  name,
  source,
  signature: name,
  summary: '',
  anchor: name,
  line: 1,
  url: `/${source}`,
});

async function makeResolver() {
  const project = await loadTree({
    'a.mac':
      "def twice ''\ndef only ''\ndef mixed ''\ndef ct ''\nglobal G\ndef m 'global G'\ncdef(\"hook\", \"x\")\nconstant K 1",
    'lib/b.mac': "def twice ''\nrdef mixed ''\nG = 2\ndef hook ''",
    'old/b.mac': '',
  });
  return createResolver(project, {
    declarations: [declared('only', 'page'), declared('planned', 'page'), declared('wa', 'page')],
    externals: [{ kind: 'def', name: 'remote', url: 'https://example.org/r', project: 'Facility' }],
  });
}

function describeTarget(target) {
  if (target?.type === 'object') return `${target.object.kind} ${target.object.file}:${target.object.line}`;
  return target?.type === 'file' ? target.file.path : (target?.type ?? null);
}

test.each([
  ['def', 'only', {}, 'def a.mac:2'],
  ['def', 'Only', {}, null],
  ['def', 'only', { source: 'page' }, 'declaration'],
  ['def', 'twice', {}, 'several'],
  ['def', 'twice', { source: 'lib/b.mac' }, 'def lib/b.mac:1'],
  ['def', 'twice', { source: 'page', embeds: ['a.mac'] }, 'def a.mac:1'],
  ['def', 'mixed', {}, 'def a.mac:3'],
  ['rdef', 'mixed', {}, 'rdef lib/b.mac:2'],
  ['rdef', 'only()', {}, 'def a.mac:2'],
  ['any', 'mixed', {}, 'several'],
  ['cdef', 'cdef("hook", "x")', { source: 'lib/b.mac' }, 'chain'],
  ['any', 'hook', {}, 'chain'],
  ['global', 'G', { source: 'lib/b.mac' }, 'global a.mac:5'],
  ['global', 'K', {}, 'constant a.mac:8'],
  ['global', 'only', {}, null],
  ['def', 'planned', {}, 'declaration'],
  ['def', 'remote', {}, 'external'],
  ['def', 'ct', {}, 'def a.mac:4'],
  ['def', 'wa', {}, 'declaration'],
  ['def', 'ascan', {}, 'builtin'],
  ['global', 'A[]', {}, 'builtin'],
  ['any', 'constructor', {}, null],
  ['file', 'b.mac', {}, null],
  ['file', 'b.mac', { source: 'lib/x.mac' }, 'lib/b.mac'],
  ['file', '../../macros/lib/b.mac', {}, 'lib/b.mac'],
  ['file', 'elsewhere/a.mac', {}, null],
])('%s %s from %j', async (kind, target, scope, expected) => {
  expect(describeTarget((await makeResolver()).resolve({ kind, target }, scope))).toBe(expected);
});

test('`file` picks one of several definitions', async () => {
  const { resolve, explain } = await makeResolver();
  expect(describeTarget(resolve({ kind: 'def', target: 'twice', file: 'b.mac' }))).toBe('def lib/b.mac:1');
  expect(explain({ kind: 'def', target: 'only', file: 'lib/b.mac' })).toBe(
    '"only" is not defined in "lib/b.mac". Did you mean "a.mac"?',
  );
});

test.each([
  ['def', 'twise', 'There is no macro "twise". Did you mean "twice"?'],
  ['def', 'G', 'There is no macro "G". It is a global: use that role.'],
  ['file', 'b.mac', 'Several macro files end in "b.mac". Write "lib/b.mac" or "old/b.mac".'],
  ['file', 'a.do', 'There is no macro file "a.do". Did you mean "a.mac"'],
])('explains %s %s', async (kind, target, message) => {
  expect((await makeResolver()).explain({ kind, target })).toContain(message);
});

test.each([
  ['move <motor> [<pos>]', 'move', null],
  ['> y = f(a, b)', 'f', ['a', 'b']],
  ['shared float array A[3]', 'A', null],
  ['cdef("a", "{b}", "k", 0x20)', 'a', null],
  ['a.mac', '', null],
])('the signature %s', (text, name, params) => {
  expect(parseSignature(text)).toEqual({ name, params });
});

test('the ignore list takes names and globs', () => {
  expect(['esrf_db()', 'plot', 'plots'].map(createIgnoreList(['esrf_*', 'plot']))).toEqual([true, true, false]);
});

test('a toctree entry that names no page is a broken reference', async () => {
  const entries = ['optics', 'Mirrors <optics.rst>', 'optcs', 'notes/*', 'ftp://example.org/a', 'genindex', 'self'];
  const project = await loadTree({
    'index.rst': `.. toctree::\n\n   ${entries.join('\n   ')}\n`,
    'optics.rst': 'Text.',
  });
  expect(findBrokenReferences(project, createResolver(project))).toMatchObject([
    {
      id: 'broken-reference',
      file: 'index.rst',
      line: 1,
      message: 'There is no page "optcs". Did you mean "optics.rst"?',
    },
  ]);
});

test('a suggestion is found wherever in the name the slips are', () => {
  const names = ['Shutter_open', 'shutter_close'];
  for (const wanted of ['xhutter_open', 'hutterr_ope', 'shuXterXopXn', 'shutter_o'])
    expect(nearNames(wanted, names), wanted).toEqual(['Shutter_open']);
});

test('the quick test for near names loses none that a full comparison finds', () => {
  const name = fc.stringMatching(/^[ab_]{1,10}$/);
  fc.assert(
    fc.property(name, name, (wanted, other) => {
      const distance = leven(wanted, other);
      const isNear = distance > 0 && distance <= Math.min(3, Math.max(1, Math.round(wanted.length / 3)));
      expect(nearNames(wanted, [other])).toEqual(isNear ? [other] : []);
    }),
    { seed: 3, numRuns: 3000 },
  );
});
