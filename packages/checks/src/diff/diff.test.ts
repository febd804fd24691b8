import { describe, expect, test } from 'vitest';
import { type Files, loadTree } from '../../../../test/support/tree.js';
import { diffProjects } from './index.js';

const asFiles = (state: Files | string): Files => (typeof state === 'string' ? { 'a.mac': state } : state);

async function diff(old: Files | string, now: Files | string) {
  return diffProjects(await loadTree(asFiles(old)), await loadTree(asFiles(now)));
}

const kinds = async (old: Files | string, now: Files | string) =>
  (await diff(old, now)).map(({ name, change }) => `${name} ${change}`);

/** The broken lines, where the files of `same` are in both trees. */
async function breaks(old: Files | string, now: Files | string, same: Files = {}) {
  const changes = await diff({ ...asFiles(old), ...same }, { ...asFiles(now), ...same });
  return changes.flatMap(({ name, change, breaks }) =>
    breaks.map(({ file, line, through }) => `${name} ${change} ${file}:${line}${through ? ` through ${through}` : ''}`),
  );
}

describe('code', () => {
  test.each([
    ['a brace on its own line', 'if (x) {\ny = 1\n}', 'if (x)\n{ y = 1 }'],
    ['a continued line', 'umv th 1', 'umv th \\\n 1'],
    ['a comment', 'y = 1\nz = 2 # one\n', 'y = 1\nz = 2 # two\n'],
  ])('%s is no change', async (_, old, now) => {
    expect(await kinds(`def go '{\n${old}\n}'`, `def go '{\n${now}\n}'`)).toEqual([]);
  });

  test.each([
    ['white space in a string', 'print "a b"', 'print "a  b"'],
    ['a space that divides words', 'step 1 -2', 'step 1-2'],
    ['a line end that divides commands', 'step 1\nwait', 'step 1 wait'],
    ['an empty statement', 'if (x) y = 1', 'if (x); y = 1'],
  ])('%s is a change', async (_, old, now) => {
    expect(await kinds(`def go '{\n${old}\n}'`, `def go '{\n${now}\n}'`)).toEqual(['go code']);
  });

  test('shows the changed lines with their numbers, and not those that are only indented', async () => {
    const body = (lines: string) => `def go '{\n${lines.replaceAll(';', '\n')}\n}'`;
    const [change] = await diff(body('a=1;b=1;c=1;d=1;e=1;f=1'), `\n${body('a=1;b=1;  c = 1;d=2;;e=1;f=1')}`);
    expect(change.hunks.map(({ lines }) => lines.map(({ mark, line, text }) => `${mark}${line} ${text}`))).toEqual([
      [' 4 b=1', ' 5   c = 1', '-5 d=1', '+6 d=2', ' 8 e=1', ' 9 f=1'],
    ]);
  });

  test('what stands outside the macros belongs to the file', async () => {
    expect(await kinds("constant GAP 1\ndef go 'wa'", "def go 'wa';\nconstant GAP 2")).toEqual(['a.mac code']);
  });

  test('a blank line that parts a comment from its macro is no change', async () => {
    const file = (gap: string) => `def a 'wa'\n\n# Opens the shutter.\n${gap}def go 'wh'\n`;
    expect(await kinds(file(''), file('\n\n\n\n'))).toEqual([]);
  });
});

describe('which macro is which', () => {
  const LONG = "'{\n  umv th 1\n  ct 1\n  umv th 2\n  ct 2\n  umv th 3\n  ct 3\n}'";

  test('a name in several files', async () => {
    const [change, ...rest] = await diff(
      { 'a.mac': "def go 'x = 1'", 'b.mac': "def go 'x = 2'" },
      { 'a.mac': "def go 'x = 1'", 'b.mac': "def go 'x = 3'" },
    );
    expect([change, rest]).toMatchObject([{ change: 'code', new: { file: 'b.mac' } }, []]);
  });

  test('a name twice in one file', async () => {
    const changes = await diff("def go 'x = 1'\ndef go 'x = 2'", "def go 'x = 2'");
    expect(changes).toMatchObject([{ change: 'removed', isCopy: true, old: { line: 1 }, new: null }]);
  });

  test('two definitions in one file that change places', async () => {
    const [one, two] = ["def go 'x = 1'\n", "def go 'x = 2'\n"];
    expect(await kinds(one + two, two + one)).toEqual(['go code', 'go code']);
  });

  test('a rename with a small edit', async () => {
    expect(await diff(`def go ${LONG}`, `def run ${LONG.replace('ct 3', 'ct 4')}`)).toMatchObject([
      { name: 'run', change: 'renamed', oldName: 'go' },
      { change: 'code' },
    ]);
  });

  test('many renames of macros that share most of their lines', async () => {
    const file = (prefix: string, last: string) =>
      Array.from({ length: 100 }, (_, at) => `def ${prefix}${at} ${LONG.replace('ct 3', `X = ${at}\n${last}`)}\n`).join(
        '',
      );
    const renames = (await diff(file('a', 'wa'), file('b', 'wh'))).filter(({ change }) => change === 'renamed');
    expect(renames.filter(({ name, oldName }) => name.slice(1) === oldName.slice(1))).toHaveLength(100);
  });

  test('two empty macros are no rename', async () => {
    expect(await kinds("def go ''", "def run ''")).toEqual(['go removed', 'run added']);
  });

  test('the pieces of a chain go by their keys', async () => {
    const piece = (key: string, code: string) => `cdef("user_precount", "${code};", "${key}")\n`;
    const changes = await diff(piece('a', 'x = 1') + piece('b', 'x = 2'), piece('c', 'x = 1') + piece('b', 'x = 3'));
    expect(changes.map(({ key, change }) => `${key} ${change}`).sort()).toEqual(['a removed', 'b code', 'c added']);
  });

  test('a file that is renamed and edited', async () => {
    const text = `def go ${LONG}\ndef _stop 'x = 1'\n`;
    expect(await diff({ 'a.mac': text }, { 'lib/b.mac': text.replace('x = 1', 'x = 2') })).toMatchObject([
      { name: '_stop', change: 'moved', withFile: true, isHidden: true },
      { name: '_stop', change: 'code' },
      { name: 'go', change: 'moved', old: { file: 'a.mac' }, new: { file: 'lib/b.mac' } },
    ]);
  });

  test('a batch file', async () => {
    expect(await diff({ 'night.do': 'umv th 1\nct 1\n' }, { 'night.do': 'umv chi 1\nct 1\n' })).toMatchObject([
      { kind: 'batch', change: 'effects', gained: [{ target: 'chi' }], lost: [{ target: 'th' }] },
      { kind: 'batch', change: 'code' },
    ]);
  });
});

describe('usage and effects', () => {
  test('gives both usages', async () => {
    const file = (words: string) => `def go '{ if ($# < 2) { print "Usage: go ${words}"; exit }; p $1, $2 }'`;
    const [change] = await diff(file('energy time'), file('angle time'));
    expect(change).toMatchObject({ change: 'usage', oldUsage: ['go energy time'], newUsage: ['go angle time'] });
  });

  test('a usage that is only now written down is a change of the docs', async () => {
    expect(await kinds("def go 'p $1'", "# Usage: go <speed>\ndef go 'p $1'")).toEqual(['go docs']);
  });

  test('effects change through a macro that is called', async () => {
    const file = (pv: string) => `def go 'open; ct'\ndef open 'epics_put("${pv}", 1)'`;
    const [change] = await diff(file('bl:a'), file('bl:b'));
    expect(change).toMatchObject({
      name: 'go',
      gained: [{ kind: 'pv', action: 'write', target: 'bl:b', through: ['open'] }],
      lost: [{ target: 'bl:a' }],
    });
  });

  test('a renamed variable in a target is no other effect', async () => {
    const file = (name: string) => `def go(${name}) '{ epics_put(${name} ".VAL", 1) }'`;
    expect(await kinds(file('pv'), file('name'))).not.toContain('go effects');
  });
});

describe('what breaks', () => {
  const needing = (test: string) => `def go '{ if (${test}) { print "Usage: go a b"; exit }; p $1, $2 }'\n`;

  test('a removal: each line that still calls it, batch files first', async () => {
    const same = { 'b.mac': "def inner '{\n if (x) go\n}'", 'night.do': 'go\nct 1\ngo\n# go\ninner\n' };
    expect(await breaks("def go 'wa'", '', same)).toEqual(
      ['night.do:1', 'night.do:3', 'b.mac:2'].map((place) => `go removed ${place}`),
    );
  });

  test('a batch file that is sure to come to a broken line', async () => {
    const same = { 'b.mac': "def inner 'go; ct'\ndef outer 'inner; ct'", 'night.do': 'ct\nouter\n' };
    expect(await breaks("def go 'umv th 1'", "def run 'umv th 1'", same)).toEqual([
      'run renamed night.do:2 through outer',
      'run renamed b.mac:1',
    ]);
  });

  test.each([
    ['another file defines it', 'go', { 'b.mac': "def go 'wh'" }],
    ['SPEC defines it', 'wh', {}],
    ['the caller asks for it first', 'go', { 'night.do': 'if (whatis("go") & 2) go\n' }],
    ['the name is a local variable', 'go', { 'night.do': "def f() '{ local go; return go }'\n" }],
  ])('nothing, if %s', async (_, name, same) => {
    expect(await breaks(`def ${name} 'wa'`, '', { 'night.do': `${name}\n`, ...same })).toEqual([]);
  });

  test('a copy in a backup folder serves no call, unless it is loaded', async () => {
    const [inUse, backup, night] = [{ 'a.mac': "def go 'wa'" }, { 'old/a.mac': "def go 'wa'" }, { 'night.do': 'go\n' }];
    expect(await breaks(backup, {}, night)).toEqual([]);
    expect(await breaks(inUse, {}, { ...backup, ...night })).toEqual(['go removed night.do:1']);
    expect(await breaks(inUse, backup, night)).toEqual(['go moved night.do:1']);
    expect(await breaks(inUse, {}, { ...backup, 'night.do': 'qdo old/a.mac\ngo\n' })).toEqual([]);
  });

  test('a macro that stood for a motor', async () => {
    const found = await breaks("def SAMPLE 'samx'", '', { 'night.do': 'umv SAMPLE 1\n' });
    expect(found).toEqual(['SAMPLE removed night.do:1']);
  });

  test('a further definition that is nearer to the call', async () => {
    const same = { 'lib/a.mac': needing('$# < 1'), 'user/night.do': 'go 1\n' };
    expect(await breaks({}, { 'user/b.mac': needing('$# < 2') }, same)).toEqual(['go added user/night.do:1']);
  });

  test('a macro that another defined', async () => {
    const found = await breaks('def setup \'rdef go "wa"\'', "def setup 'wa'", { 'night.do': 'setup\ngo\n' });
    expect(found).toEqual(['go removed night.do:2']);
  });

  test('a new usage: only the calls that worked before and are now turned down', async () => {
    const same = { 'b.mac': "def wrap 'go $*'", 'night.do': 'go\ngo 1\ngo 1 2\ngo 1 2 3\nwrap 1\nwrap 1 2\n' };
    expect(await breaks(needing('$# < 1'), needing('$# != 2'), same)).toEqual(
      ['2', '4', '5 through wrap'].map((place) => `go usage night.do:${place}`),
    );
  });

  test('a new parameter, unless it is optional', async () => {
    const [old, same] = ["def f(a) '{ return a * 2 }'", { 'night.do': 'x = f(1)\n' }];
    expect(await breaks(old, "def f(a, b) '{ return a * b }'", same)).toEqual(['f usage night.do:1']);
    expect(await breaks(old, "def f(a, b) '{ if (!b) b = 2; return a * b }'", same)).toEqual([]);
  });

  test('a macro that has become a function', async () => {
    const found = await breaks("def go 'p $1'", "def go(a) '{ p a }'", { 'night.do': 'go 1\n' });
    expect(found).toEqual(['go usage night.do:1']);
  });

  test('a load of a file that is renamed', async () => {
    const found = await breaks({ 'a.mac': "def go 'wa'" }, { 'b.mac': "def go 'wa'" }, { 'night.do': 'qdo a.mac\n' });
    expect(found).toEqual(['b.mac moved night.do:1']);
  });
});
