import { describe, expect, test } from 'vitest';
import { MAX_NESTING, parseMacroFile, stringValue } from './index.js';

const outline = (text: string) =>
  parseMacroFile(text).objects.map(
    ({ kind, name, line, endLine, parent }) => `${kind} ${name} ${line}-${endLine}${parent ? ` in ${parent}` : ''}`,
  );
const faults = (text: string) =>
  parseMacroFile(text).diagnostics.map(({ id, line, column }) => `${id} ${line}:${column}`);

describe('definitions', () => {
  test.each([
    ["def a'{\n}'", ['def a 1-2']],
    ['def a "print 1"', ['def a 1-1']],
    ['def a {\n  if (x) { print "}" } # }\n}\ndef b {}', ['def a 1-3', 'def b 4-4']],
    ["def a\n'{\n}'", ['def a 1-3']],
    ["def f(a, b) \\\n  '{ return a }'", ['def f 1-2']],
    ["if (x) def a ''; else def a 'y'", ['def a 1-1', 'def a 1-1']],
    ["if (x) {\n  rdef a 'b'\n}", ['rdef a 2-2']],
    ['rdef a x ? \\\n "b" : "c"\nglobal Y', ['rdef a 1-2', 'global Y 3-3']],
    ['rdef a sprintf("mv %s 1", m)', ['rdef a 1-1']],
    [`rdef a 'print "' text '"'\ndef b ''`, ['rdef a 1-1', 'def b 2-2']],
    ["def a '\n def b \\'\n  rdef c \"x\"\n \\'\n'", ['def a 1-5', 'def b 2-4 in a', 'rdef c 3-3 in b']],
    ["def a 'def b $1'", ['def a 1-1', 'def b 1-1 in a']],
    ['def a \'rdef on_$1 "x"; rdef $2 "y"\'', ['def a 1-1']],
    ["def open_loop 'for (;;) {'\ndef close_loop '}'", ['def open_loop 1-1', 'def close_loop 2-2']],
    ['def a \'{\n  """It\'s "fine"."""\n}\'', ['def a 1-3']],
    ['qdo def.mac\ncomment the def value\nprdef a', []],
    ["\uFEFFdef a ''\rdef b '\r'\r\ndef c ''", ['def a 1-1', 'def b 2-3', 'def c 4-4']],
  ])('%j', (text, expected) => {
    expect(outline(text)).toEqual(expected);
    expect(faults(text)).toEqual([]);
  });

  test('positions and bodies are exact', () => {
    const text = "x\n  def f (a b) '{ return a }'  # done";
    const [object] = parseMacroFile(text).objects;
    expect(object).toMatchObject({ line: 2, column: 3, nameStart: 8, params: ['a', 'b'] });
    expect(text.slice(object.start, object.end)).toBe("def f (a b) '{ return a }'");
    expect(text.slice(object.body.start, object.body.end)).toBe('{ return a }');
  });
});

describe('variables', () => {
  test.each([
    ['global A, B C[]', ['global A', 'global B', 'global C[]']],
    ['global A = f(1, 2)', ['global A = f(1, 2)']],
    ['global A \\  \n B', ['global A', 'global B']],
    ['global @name, @(list[0]) B', ['global B']],
    ['constant MAP ["a": 1]', ['constant MAP = ["a": 1]']],
    ['float array a[n], long array b[2][3]', ['float array a[n]', 'long array b[2][3]']],
    ['extern shared array other:123:DATA', ['extern shared array DATA']],
    ["def m '{ local i; local array t[2]; global G$1 H; array D[3] }'", ['global H', 'array D[3]']],
    ["def m '{\n local i  #: The row.\n}'", ['local i']],
    ['A = B = 2\nA = 3\nT["k"] = 1\nC += 1\nD == 1', ['A = 2', 'B = 2', 'T[]']],
    ['if (x) A = 1\nif (y) { B = 1 }\nfor (i = 0; i < 2; i++) p i', ['A = 1']],
    ['A = 1\nglobal A', ['global A']],
  ])('%j', (text, expected) => {
    const variables = parseMacroFile(text).objects.filter(({ declaration }) => declaration);
    expect(variables.map(({ declaration, value }) => (value ? `${declaration} = ${value}` : declaration))).toEqual(
      expected,
    );
  });
});

describe('cdef', () => {
  test('keeps all four arguments, and knows which are computed', () => {
    const [{ name, code, key, flags }] = parseMacroFile('cdef("hook", "a;" "b\\n", mne, 0x20)').chainCalls;
    expect([name, code, key, flags].map(({ literal }) => literal)).toEqual(['hook', 'a;b\n', null, '0x20']);
    expect(key.source).toBe('mne');
  });

  test('only a call that names its chain is an object, and a query is no call', () => {
    const text = `def m 'cdef("", "", "k", "delete"); cdef(name, "x"); cdef("$1", "x"); cdef("?"); cdef("a", "?"); cdef("b")'`;
    expect(outline(text)).toEqual(['def m 1-1', 'cdef b 1-1 in m']);
    expect(parseMacroFile(text).chainCalls).toHaveLength(4);
  });

  test('its text is code, and its key is not', () => {
    const { tokens } = parseMacroFile('cdef("hook", sprintf("arm(%s);\\nfire", "not"), "key")');
    expect(tokens.filter(({ type }) => type === 'name').map(({ text }) => text)).toEqual([
      'cdef',
      'sprintf',
      'arm',
      'fire',
    ]);
  });
});

test('statements that load files', () => {
  const text = `qdo ../run-3/a.mac # note\ndo "b c.mac"; need lib\njtdo("x/y")\ndef m 'qdofile(dir "/f"); qdo $1'\nneed = 2\nprint do`;
  expect(
    parseMacroFile(text).loads.map(({ command, path, line, owner }) => [command, path.literal, line, owner?.name]),
  ).toEqual([
    ['qdo', '../run-3/a.mac', 1, undefined],
    ['do', 'b c.mac', 2, undefined],
    ['need', 'lib', 2, undefined],
    ['jtdo', 'x/y', 3, undefined],
    ['qdofile', null, 4, 'm'],
    ['qdo', null, 4, 'm'],
  ]);
});

describe('comments', () => {
  test('the first """ documents the file, and the first in a body its macro', () => {
    const parsed = parseMacroFile(
      `def a '{\n def b \\'"""inner"""\\'\n """one""" """two"""\n}'\n"""file"""\n"""later"""`,
    );
    expect([parsed.docstring, ...parsed.objects.map(({ docstring }) => docstring)].map(({ text }) => text)).toEqual([
      'file',
      'one',
      'inner',
    ]);
  });

  test('#: documents its own line, or else the next', () => {
    const text =
      "#: one\n#: two\nglobal A B\nglobal C #: own\nglobal D\n#: lost\n\ndef m 'global E' #: outer\n#::::::\nglobal F";
    const described = parseMacroFile(text).objects.map(
      ({ name, descriptive }) => `${name}:${descriptive.map(({ text }) => text).join('')}`,
    );
    expect(described).toEqual(['A: one two', 'B: one two', 'C: own', 'D:', 'm: outer', 'E:', 'F:']);
  });
});

describe('faults', () => {
  const after = '\ndef after \'{\n  """Doc."""\n}\'';
  test.each([
    ["def a '{\n  # don't\n}'", 'stray-apostrophe 2:8', 3],
    ["def a '{\n  # the users'\n}'", 'stray-apostrophe 2:14', 3],
    ["def a '\n  # the users'\n  x\n'", 'stray-apostrophe 2:14', 4],
    ["def a '{\n  print \"it's\"\n}'", 'stray-apostrophe 2:12', 3],
    ["def a '{\n  x = 'text'\n}'", 'stray-apostrophe 2:7', 3],
    ["def a '{\n  rdef b 'x'\n}'", 'stray-apostrophe 2:10', 3],
    ["def a 'print \"it's\"'", 'stray-apostrophe 1:17', 1],
    ["def a '{\n  x\n}\n\n# About the next.", 'unclosed-body 1:1', 3],
    ['def a {\n  if (x) {\n}', 'unclosed-body 1:1', 3],
    ['def a "x', 'unclosed-body 1:1', 1],
    ['def a \'{\n  """Open.\n}\'', 'unclosed-docstring 2:3', 3],
    ["def a ''\n}'", 'unclosed-string 2:2', 1],
    ["def a ''\nprint \"open", 'unclosed-string 2:7', 1],
    ['def a \'\'\ncdef("x", "y"', 'unclosed-call 2:1', 1],
    ["def a ''\ndef b", 'bad-definition 2:1', 1],
  ])('%j', (text, fault, endLine) => {
    expect(faults(text + after)).toEqual([fault]);
    const top = parseMacroFile(text + after).objects.filter(({ parent }) => !parent);
    expect(top.map(({ name }) => name)).toEqual(['a', 'after']);
    expect(top[0].endLine).toBe(endLine);
    expect(top[1].docstring.text).toBe('Doc.');
  });

  test('an unclosed header loses no definition', () => {
    const text = `"""\nIt's open.\n${after}`;
    expect(faults(text)).toEqual(['unclosed-docstring 1:1']);
    expect(outline(text)).toEqual(['def after 4-6']);
  });

  test('a string that a later string seems to close is reported where it opens', () => {
    expect(faults(`def a '{\n  s = "one\n  t = "two"\n}'`)).toEqual(['unclosed-string 2:7']);
    expect(faults(`def a '{\n  print "one\n  two"\n}'`)).toEqual([]);
  });

  test('nesting past the limit is refused, and the rest is read', () => {
    const depth = MAX_NESTING + 5;
    const parsed = parseMacroFile(`${'def n { '.repeat(depth)}${'}'.repeat(depth)}${after}`);
    expect(parsed.diagnostics.map(({ id }) => id)).toEqual(['nesting-too-deep']);
    expect(parsed.objects.at(-1)).toMatchObject({ name: 'after', parent: null });
  });
});

test.each([
  ['a=="b"', 'name a|punctuation ==|string "b"'],
  [
    'a=-1;b=2.5 c=3e2',
    'name a|punctuation =|punctuation -|number 1|punctuation ;|name b|punctuation =|number 2.5|name c|punctuation =|number 3e2',
  ],
  [String.raw`"a\"b" "c\\" d`, String.raw`string "a\"b"|string "c\\"|name d`],
  ['"" """a""" if', 'string ""|keyword if'],
  ['"a\\\nb" c', 'string "a\\\nb"|name c'],
  ['def a"b" "c"', 'keyword def|name a|open "|name b|close "|string "c"'],
  ["def a '\"b' c", `keyword def|name a|open '|string "b|close '|name c`],
])('the tokens of %j', (text, tokens) => {
  expect(parseMacroFile(text).code.tokens.map(({ type, text }) => `${type} ${text}`)).toEqual(tokens.split('|'));
});

test('string values', () => {
  expect(['"a\\tb\\101\\q"', "'a\\\nb'", "\\'x\\'", '"open'].map(stringValue)).toEqual(['a\tbAq', 'ab', 'x', 'open']);
});
