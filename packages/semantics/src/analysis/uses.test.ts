import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';

import { neighboursOf } from './neighbours.js';

const LIBRARY = `
def park '{ print "parked" }'
def flux() '{ return 1 }'
def GAP 'epics_get("id:gap")'
def SAMPLE 'samx'
def p 'print $*'
def w 'waitall'
def d 'date()'
def label '{ TITLE = "$1" }'
def twice '{ $1; $1 }'
def quiet 'off("tty");'
global GAIN TABLE[]
`;

async function usesOf(body: string, head = 'subject') {
  const project = await loadTree({ 'library.mac': LIBRARY, 'subject.mac': `def ${head} '{\n${body}\n}'` });
  const subject = project.files[1]?.objects[0];
  const uses = subject && project.analysis.uses.get(subject);
  if (!uses) throw new Error('The subject was not parsed.');
  return uses;
}

describe('calls', () => {
  test.each([
    ['if (flux() > 0) park', 'flux park'],
    ['if (x)\n  park\nelse w', 'park w'],
    ['p flux()', 'flux p'],
    ['x = GAP + 1', 'GAP'],
    ['mv th GAP', 'GAP'],
    ['mv SAMPLE 1', 'SAMPLE'],
    ['comment "%g" flux()', 'flux'],
    ['twice park', 'park twice'],
    ['quiet park', 'park quiet'],
    ['ifp park', 'park'],
    ['{ local park; park = 1 }\npark', 'park'],
    ["rdef later \\'{ local park; park = 2 }\\'\npark", 'park'],
    ['local park\ncdef("cleanup_once", "park;", "k")', 'park'],
    ['cdef("cleanup_once", sprintf("park; x = flux(%d)\\n", 3), "k")', 'flux park'],
    ['rdef later x ? "park" : "w"', 'park w'],
    ['eval("park; flux()")', 'flux park'],
    ['cdef("hook")\nhook', 'hook'],
  ])('%j calls %s', async (body, names) => {
    expect((await usesOf(body)).calls).toEqual(names.split(' '));
  });

  test.each([
    '# park\nprint "park"\n"""park"""',
    'local park, GAP\npark = GAP',
    'global park',
    'park = 1; GAP[2] = 3; w++',
    'for (GAP = 0; GAP < 2; GAP++) print GAP',
    'x = w * d + p',
    'print motor_mne(0) park',
    'x = f(1,\n  park)',
    'rdef park ""',
    'undef park\nprdef flux\nlsdef GAP',
    'qdo GAP/park.mac\ncd GAP\nu echo flux()\ncomment GAP\nnewfile GAP',
    'mv GAP 1; ascan GAP 0 1 5 1; mv th 1 GAP 2; x = A[GAP] + motor_par(GAP, "sign")',
    'park$1; $1park',
    'cdef("x", sprintf("park%s;", s), "park")',
    'rdef x "park" suffix',
    'eval("park" suffix)',
  ])('%j calls nothing', async (body) => {
    expect((await usesOf(body)).calls).toEqual([]);
  });

  test('a parameter hides a macro', async () => {
    expect((await usesOf('return GAP', 'subject(GAP)')).calls).toEqual([]);
  });

  test('a word that a macro only quotes is text', async () => {
    expect(await usesOf('label GAIN')).toMatchObject({ calls: ['label'], reads: [] });
  });

  test('the shared case', async () => {
    const text = readFileSync(new URL('../../../../test/fixtures/cases/calls.mac', import.meta.url));
    const { files, analysis } = await loadTree({ 'calls.mac': text });
    const calls = files[0]?.objects.map((object) => analysis.uses.get(object)?.calls);
    expect(calls).toEqual([[], [], [], ['flux', 'open_shutter', 'recover'], []]);
  });
});

test.each([
  ['GAIN = 1', '', 'GAIN'],
  ['GAIN *= 2', 'GAIN', 'GAIN'],
  ['--GAIN', 'GAIN', 'GAIN'],
  ['TABLE[GAIN][1] = 0', 'GAIN', 'TABLE'],
  ['delete TABLE["a"]', '', 'TABLE'],
  ['for (GAIN in TABLE) {}', 'TABLE', 'GAIN'],
  ['if (GAIN in TABLE) {}', 'GAIN TABLE', ''],
  ['global GAIN = 3', '', 'GAIN'],
  ['constant GAIN TABLE[0]', 'TABLE', 'GAIN'],
  ['global GAIN; unglobal TABLE', '', ''],
  ['local x = GAIN, TABLE; TABLE[0] = x', 'GAIN', ''],
  ['local array x[GAIN]', 'GAIN', ''],
  ['split(GAIN, TABLE)', 'GAIN', 'TABLE'],
  ['sscanf("1", "%d", GAIN)', '', 'GAIN'],
  ['@GAIN = 1', 'GAIN', ''],
  ['umv th GAIN', 'GAIN', ''],
  ['delete TABLE[1] GAIN[2]', '', 'GAIN TABLE'],
  ['array_op("fill", TABLE, GAIN)', 'GAIN', 'TABLE'],
  ['array_op("sum", TABLE)', 'TABLE', ''],
  ['ser_get(0, TABLE)', '', 'TABLE'],
  ['GAIN = "\\r"; ser_get(0, GAIN)', 'GAIN', 'GAIN'],
  ['tango_io("d", "c", GAIN, TABLE)', 'GAIN', 'TABLE'],
  ['local GAIN; eval2("GAIN = 4")', '', ''],
  ['local GAIN; eval("GAIN = 4")', '', 'GAIN'],
  ['ifp GAIN = 2', '', 'GAIN'],
  ['label GAIN = 2', '', ''],
  ['x = f(GAIN, ; TABLE[0] = 1', 'GAIN', 'TABLE'],
])('%j reads %j and writes %j', async (body, reads, writes) => {
  const uses = await usesOf(body);
  expect([uses.reads.join(' '), uses.writes.join(' ')]).toEqual([reads, writes]);
});

test('built-ins are those that only SPEC defines', async () => {
  const { builtins } = await usesOf('count = 1; A[th] = sqrt(count) + CEN + plot; move_em; w');
  expect(builtins).toEqual(['A', 'CEN', 'move_em', 'sqrt']);
});

test('what only a run can tell is listed', async () => {
  const { computed } = await usesOf('eval(text)\neval("park")\nx = @name\nrdef later text\nsetup_$1 3');
  expect(computed).toEqual([
    { line: 2, source: 'eval(text)' },
    { line: 4, source: '@name' },
    { line: 5, source: 'rdef later text' },
    { line: 6, source: 'setup_$1' },
  ]);
});

test('callers hold the first line of each macro, of the macros around it, and of the top level', async () => {
  const text =
    "def constructor ''\ndef outer '{\n rdef inner \"constructor\"\n constructor\n}'\nconstructor\nconstructor";
  const { analysis } = await loadTree({ 'a.mac': text });
  const callers = analysis.callers.get('constructor')?.map(({ macro, line }) => [macro?.name, line]);
  expect(callers).toEqual([
    [undefined, 6],
    ['outer', 3],
    ['inner', 3],
  ]);
});

test('a variable starts with its initialiser, or its first assignment at top level', async () => {
  const text = "global X Y Z\ndef f 'X = 1; Z = 1'\nX = 2 * 3\nX = 4\nconstant N 8";
  const { analysis } = await loadTree({ 'a.mac': text });
  const values = Object.fromEntries([...analysis.initialValues].map(([{ name }, value]) => [name, value]));
  expect(values).toEqual({ X: '2 * 3', N: '8' });
});

test('the analysis leaves the files as they were', async () => {
  const { files, analysis } = await loadTree({
    'a.mac': `${LIBRARY}\nqdo b.mac\ncdef("c", "park;", "k")`,
    'b.mac': 'def park \'epics_put("x", GAIN)\'',
  });
  const before = structuredClone(files);
  expect(Object.values(analysis)).not.toContain(undefined);
  expect(files).toEqual(before);
});

test('a graph leaves out the hubs, and is not drawn for one edge', async () => {
  const users = Array.from({ length: 16 }, (_, index) => `def user${index} 'log'`);
  const text = ["def middle 'log; leaf; middle'", "def leaf ''", "def log ''", "def top 'middle'", ...users].join('\n');
  const project = await loadTree({ 'a.mac': text });
  const graphs = project.files[0]?.objects.slice(0, 3).map((object) => neighboursOf(project, object));
  const middle = { callers: ['top'], callees: ['leaf'], omitted: ['log'], more: { callers: 0, callees: 0 } };
  expect(graphs).toEqual([middle, null, null]);
});
