// Each input goes through the built command with a small heap, beside a sound file that must stay documented.
// Nothing is timed: at these sizes, work that grows as a square runs out of memory or never ends.
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '#semantics';
import type { Model } from '#workspace';
import { makeTree } from '../support/tree.js';

const BIN = fileURLToPath(new URL('../../dist/cli/src/bin.cjs', import.meta.url));
const SOUND = '# Open the shutter.\ndef shutter_open \'print "open"\'\n';

function read(folder: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512', BIN, 'json', folder], {
    encoding: 'utf8',
    maxBuffer: 2 ** 27,
    timeout: 300_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const { files, diagnostics }: Model = JSON.parse(stdout);
  expect(files.find(({ path }) => path === 'sound.mac')?.objects[0]?.doc?.summary).toBe('Open the shutter.');
  const objects = files.find(({ path }) => path === 'bad.mac')?.objects ?? [];
  return { objects, ids: [...new Set(diagnostics.map(({ id }) => id))].sort().join(' ') };
}

const readBeside = (text: string, name = 'bad.mac') => read(makeTree({ 'sound.mac': SOUND, [name]: text }));

/** As many as a file may hold, with room for a few lines around them. */
const full = (unit: string) => unit.repeat(Math.floor((MAX_FILE_BYTES - 100) / unit.length));
const numbered = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const nested = (open: string, close: string, depth = 30_000) => open.repeat(depth) + close.repeat(depth);

test('a 500,000-deep { is reported, and what follows it is read', () => {
  const { objects, ids } = readBeside(`def deep '${nested('{', '}', 500_000)}'\ndef after 'wa'\n`);
  expect(objects.map(({ name }) => name)).toEqual(['deep', 'after']);
  expect(ids).toBe('syntax-error');
});

test.each(["'{", '"', '{'])('50,000 bodies that open with %s and never close are all found', (opening) => {
  const { objects, ids } = readBeside(numbered(50_000, (index) => `def m${index} ${opening}\n`));
  expect(objects).toHaveLength(50_000);
  expect(ids).toBe('too-many-faults unclosed-body');
});

test('200,000 lone * in a docstring stay text', () => {
  const stars = '* '.repeat(200_000).trim();
  const { objects, ids } = readBeside(`def stars '{\n"""Stars: ${stars}"""\n}'`);
  expect(objects[0]?.doc?.tree.children).toEqual([
    { type: 'paragraph', children: [{ type: 'text', value: `Stars: ${stars}` }] },
  ]);
  expect(ids).toBe('');
});

test('a 200 MB file is refused', () => {
  const folder = makeTree({ 'sound.mac': SOUND, 'bad.mac': SOUND });
  truncateSync(join(folder, 'bad.mac'), 200 * 2 ** 20);
  expect(read(folder)).toEqual({ objects: [], ids: 'file-too-large' });
});

const LONG_COMMENT = '#: Some words.\n'.repeat(10_000);
const LONG_VALUE = `"${'x'.repeat(200_000)}"`;

test.each<[string, string, () => string]>([
  ['4 MB of (', 'too-much-code', () => full('(')],
  ['4 MB of empty lines', 'file-too-large', () => full('\n')],
  ['4 MB of backslashes', '', () => full('\\')],
  ['4 MB of a=', 'too-much-code', () => full('a=')],
  ['4 MB of qdo', '', () => full('qdo ')],
  ['4 MB of one declaration', 'too-much-code', () => `global ${full('a ')}`],
  ['one name defined 200,000 times', 'too-much-code', () => "def a ''\n".repeat(200_000)],
  ['a name of a million letters', 'bad-definition', () => `cdef("${'a'.repeat(1e6)}", "${'global b;'.repeat(1e4)}")`],
  ['unclosed cdef calls', 'too-many-faults unclosed-call', () => 'cdef(\n'.repeat(200_000)],
  ['nested cdef calls', 'nesting-too-deep too-much-repetition', () => nested('cdef("a",', ')')],
  ['4 MB in nested cdef calls', 'too-much-repetition', () => `${'cdef("a",'.repeat(8)}${full('x')}${')'.repeat(8)}`],
  ['nested rdef expressions', 'syntax-error', () => nested('{rdef a b', '}')],
  ['nested constants', 'syntax-error', () => nested('{constant a ', '}')],
  ['a value that keeps doubling', '', () => `def a '{\n${'a=a a;'.repeat(200_000)}}'`],
  ['a long value in many names', '', () => `P = "${'x'.repeat(900)}"\n${'epics_get(P P P P P P P P);'.repeat(80_000)}`],
  ['a long value in a chain', 'too-much-repetition', () => numbered(300, (index) => `a${index}=`) + LONG_VALUE],
  [
    'a long value for many declarations',
    'too-much-repetition',
    () => `a=${LONG_VALUE}\n${'global a\n'.repeat(20_000)}`,
  ],
  ['a long comment for many names', 'too-much-repetition', () => LONG_COMMENT + 'global a;'.repeat(20_000)],
  [
    'calls that act on each of many chains',
    'too-much-repetition',
    () => numbered(10_000, (index) => `cdef("c${index}", "wa", "k")\ncdef("", "", "k", "delete")\n`),
  ],
  [
    'many references to a name with many definitions',
    '',
    () => `"""${':spec:def:`a` '.repeat(30_000)}"""\n${"def a ''\n".repeat(50_000)}`,
  ],
  [
    'many broken references among many names',
    'broken-reference too-many-faults',
    () =>
      `"""${numbered(20_000, (index) => `:spec:def:\`x${index}\` `)}"""\n${numbered(20_000, (index) => `def m${index} ''\n`)}`,
  ],
  ['a sum of 500,000 terms', '', () => `def a '{ x = ${'$#+'.repeat(500_000)}1; epics_get(x) }'`],
  ['300,000 subscripts', '', () => `def a '{ x${'[1]'.repeat(300_000)} = y${'[]'.repeat(100_000)} }'`],
  ['a chain of else if', 'syntax-error', () => `def a '{ ${'if (x) y = $1; else '.repeat(100_000)} wa }'`],
  ['a command with a million words', '', () => `def a 'umv ${'b '.repeat(1e6)}'`],
  ['a name of a million arguments', '', () => `def a '${'$1'.repeat(1e6)}'`],
  ['a syntax error in every line', 'syntax-error', () => `def a '{\n${'x = (1 ]\n'.repeat(150_000)}}'`],
  ['a brace that never closes in every line', 'syntax-error', () => '{ if (x) {\n }\n'.repeat(100_000)],
  ['nested eval calls', 'syntax-error', () => nested('eval("x = 1" ', ')')],
  [
    'many values for one variable',
    '',
    () => `def a '{ local p\n${numbered(60_000, (index) => `if (x) p = "a${index}"; epics_get(p)\n`)}}'`,
  ],
  [
    'uses under deep branches',
    '',
    () => `def a '{ ${'while (x) '.repeat(300)}{ ${'p = "a"; epics_get(p);'.repeat(100_000)} } }'`,
  ],
  [
    'choices among choices',
    '',
    () =>
      numbered(14, (index) => `V${index} = x ? V${index + 1} : (V${index + 1} "a")\n`) +
      `V14 = "b"\n${'epics_get(V9);'.repeat(50_000)}`,
  ],
  ['a line of calls, each with a motor', '', () => numbered(20_000, (at) => `def m${at} 'mv x${at} 0; m${at + 1}'\n`)],
  ['a ring of wrappers', '', () => numbered(30_000, (at) => `def m${at} 'mv $1 0; m${(at + 1) % 30_000} $1; m0 x'\n`)],
  [
    'an argument that doubles at each call',
    '',
    () => numbered(2000, (at) => `def f${at}(x) '{ epics_put(x, x); f${at + 1}(x x); f${at + 1}(x "a") }'\n`),
  ],
  [
    'many calls of a wrapper with many effects',
    '',
    () => `def f '${numbered(1000, (at) => `epics_put("$1:${at}", 0)\n`)}'\n${numbered(50_000, (at) => `f x${at}\n`)}`,
  ],
  [
    'many calls of a name with many definitions',
    '',
    () => `${"def f 'mv $1 0'\n".repeat(24)}${numbered(50_000, (at) => `def m${at} 'f x; f y; f z'\n`)}`,
  ],
  ['a file of commented-out code', 'too-many-comments', () => full('# if (x) { y = f(1) }\n')],
  ['4 MB of #: lines', 'rst-limit-exceeded too-many-comments', () => `${full('#: Words.\n')}global a`],
  ['4 MB of short comments', 'too-many-comments', () => full('# Some more words.\n\n')],
  ['4 MB of ESRF tags', 'too-many-comments', () => full('#%UU% a b\n')],
  ['one comment line of 4 MB', 'too-many-comments', () => `#%MDESC% ${full('%LI%a')}\ndef a ''`],
])('%s', (_, ids, make) => {
  expect(readBeside(make()).ids).toBe(ids);
});

test('many settings of DO_DIR, and many loads that they might decide', () => {
  const text = numbered(20_000, (index) => `DO_DIR = "d${index}"\ndef m${index} 'qdo twin.mac'\n`);
  const folder = makeTree({ 'sound.mac': SOUND, 'bad.mac': text, 'a/twin.mac': '', 'b/twin.mac': '' });
  expect(read(folder).objects).toHaveLength(20_001);
});

test.each<[string, string, string, () => string]>([
  ['4 MB of definitions', 'bad.rst', 'rst-limit-exceeded', () => full('a term\n its meaning\n')],
  ['a paragraph of links that never open', 'README.md', 'markdown-too-large', () => ']'.repeat(200_000)],
  ['a list that nests on one line', 'README.md', 'markdown-too-large', () => `${'- '.repeat(100_000)}a`],
  ['4 MB of paragraphs', 'README.md', 'markdown-too-large', () => full('A whole paragraph.\n\n')],
])('%s in %s', (_, name, ids, make) => {
  expect(readBeside(make(), name).ids).toBe(ids);
});

test('a page cannot pass its limit by including a file', () => {
  const folder = makeTree({
    'sound.mac': SOUND,
    'bad.rst': '.. include:: big.txt\n',
    'big.txt': full('a term\n its meaning\n'),
  });
  expect(read(folder).ids).toBe('rst-file-refused');
});
