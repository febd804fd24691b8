import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadProject, toModel } from '#workspace';
import { loadTree } from '../../../../test/support/tree.js';
import { reachOf } from './reach.js';

async function objectsOf(files, options = {}) {
  const model = toModel(await loadTree(typeof files === 'string' ? { 'a.mac': files } : files, options));
  return Object.fromEntries(model.files.flatMap(({ objects }) => objects.map((object) => [object.name, object])));
}

const effectsOf = async (body: string, more = '') =>
  (await objectsOf(`${more}\ndef m '${body}'`)).m.effects.map(
    ({ kind, action, target }) => `${action} ${kind} ${target}`,
  );

async function reach(files, name = 'm') {
  const project = await loadTree(typeof files === 'string' ? { 'a.mac': files } : files);
  const { effects, unresolved: gaps } = reachOf(
    project,
    project.files.flatMap(({ objects }) => objects).find((object) => object.name === name),
  );
  const via = (path) => path.map((id) => ` < ${id.trim().split(' ')[0]}`).join('');
  return {
    effects: effects.map(({ item, path }) => `${item.action} ${item.target}${via(path)}`),
    gaps: gaps.map(({ item, path }) => `${item.cause} ${item.source}${via(path)}`),
  };
}

test('the sample files', async () => {
  const path = fileURLToPath(new URL('../../../../test/fixtures/effects', import.meta.url));
  const { files, pvs } = toModel(await loadProject({ path, include: ['*.mac'] }));
  const objects = Object.fromEntries(files.flatMap((file) => file.objects.map((object) => [object.name, object])));
  expect(objects).toMatchObject({
    park: { moves: ['sx', 'sy'] },
    by_array: { moves: ['det'] },
    only_reads: { moves: [] },
    rock: { moves: ['th'] },
    grid: { moves: ['sx', 'sy'] },
    nudge: { moves: [] },
    up: { moves: ['sz'], effects: [] },
    start: { moves: ['sx', 'sy', 'sz'] },
    by_local: { moves: ['tth'] },
    talks: { moves: [] },
    heat: { effects: [{ kind: 'tango', action: 'write', target: 'lab/oven/1/setpoint', line: 2 }] },
    ask_gauge: { effects: [{ action: 'write' }, { kind: 'serial', action: 'read', target: '2' }] },
    rate: { effects: [{ kind: 'counter', target: 'mon' }, { target: 'sec' }] },
    shot: { outside: ['cam_exposure', 'open_shutter'] },
  });
  expect(files.find((file) => file.path === 'batch.mac')).toMatchObject({ kind: 'batch', moves: ['sx', 'th'] });
  expect(pvs.find(({ name }) => name === 'bl7:lamp').uses).toMatchObject([{ macro: 'lamp_on', access: 'write' }]);
});

test.each([
  ['a2scan th 0 1 tth 0 2 10 1', 'scan motor th', 'scan motor tth'],
  ['xd2scan th 0 1 tth 0 2 10 1', 'scan motor th', 'scan motor tth'],
  ['savmac park saved.txt', 'write file saved.txt'],
  [
    'ser_par(1, "queue"); ser_par(2, "flush"); ser_par(3, "baud=" rate)',
    'read serial 1',
    'set serial 2',
    'set serial 3',
  ],
  ['unix("ring " 0x10 " " 010)', 'run shell ring 16 8'],
  ['uan 20 10', 'move motor tth', 'move motor th'],
  ['ubr 1 1 1', 'move motor {diffractometer}'],
  ['ifp umv th 1', 'move motor th'],
  ['eval(sprintf("mv %s %g", "chi", 1))', 'move motor chi'],
  ['eval("umv " motor_mne(sx) " 1")', 'move motor sx'],
  ['tw sx sy 0.1 0.2 1', 'move motor sx', 'move motor sy'],
  ['array_dump("a.dat", D); array_dump(D)', 'write file a.dat'],
  ['A[th] += 1; scan_move', 'move motor th'],
  ['A[th] = A[tth] / 2', 'assign motor th', 'read motor tth'],
  ['{ local A[]; A[th] = 1; move_em }'],
  ['_m[0] = th; _ascan', 'scan motor th'],
  ['set_lim(th, 0, 1); chg_dial(sx, "home+")', 'set motor th', 'move motor sx'],
  ['motor_par(th, "slew_rate", motor_par(sx, "slew_rate"))', 'set motor th', 'read motor sx'],
  ['for (i = 0; i < MOTORS; i++) mv i 0', 'move motor {i}'],
  ['{ local m; m = $1 ? sx : sy; mv m 0 }', 'move motor sx', 'move motor sy'],
  ['S[norm] = S[MON]', 'set counter norm', 'read counter {MON}'],
  ['esrf_io("id1/sh/1", "DevOpen")', 'run tango id1/sh/1/DevOpen'],
  ['tango_io("id1/sh/1", "timeout", 9)', 'set tango id1/sh/1/timeout'],
  ['gpib_put(7, "*RST"); sock_get("oven:5025")', 'write gpib 7', 'read socket oven:5025'],
  ['unix(sprintf("mkdir %s", DIR))', 'run shell mkdir {DIR}'],
  ['u rm -f a.tif', 'run shell rm -f a.tif'],
  ['fprintf("tty", "a"); fprintf("run.log", "a")', 'write file run.log'],
  ['x = getval("How\\nlong", 1); input(-1)', 'ask prompt How long'],
  ['rdef later "mv th 1"; cdef("measure0", "mv tth 1;")'],
])('%s', async (body, ...effects) => {
  expect(await effectsOf(body)).toEqual(effects);
});

test.each([
  ["def SAMPLE 'samx'", 'move motor samx'],
  ['global SAMPLE\nSAMPLE = motor_num("samx")', 'move motor samx'],
  ["SAMPLE = sx\ndef other 'SAMPLE = sy'", 'move motor sx', 'move motor sy'],
  ['global SAMPLE', 'move motor {SAMPLE}'],
  ["def other 'SAMPLE = $1'", 'move motor {SAMPLE}'],
])('a motor that is named after %s', async (setting, ...effects) => {
  expect(await effectsOf('mv SAMPLE 1', setting)).toEqual(effects);
});

describe('moves', () => {
  test.each([
    ['a word', "def f 'mv $2 1'\ndef m 'f 0 sx'", ['sx']],
    ['a parameter', "def f(x, mot) '{ A[mot] = x; move_em }'\ndef m 'f(0, sx)'", ['sx']],
    ['a string', "def f(s) '{ local n; n = motor_num(s); mv n 0 }'\ndef m 'f(\"sx\")'", ['sx']],
    ['a quoted word', "def f '{ A[motor_num(\"$1\")] = 0; move_em }'\ndef m 'f sx'", ['sx']],
    ['$*, twice', "def f 'umv $*'\ndef g 'f $*'\ndef m 'g sx 1 sy 2'", ['sx', 'sy']],
    ['a default', "def f '{ local n; n = $# ? $1 : th; mv n 0 }'\ndef m 'f'", ['th']],
    ['a move that the caller starts', "def f 'A[sx] = 1'\ndef m 'f; move_em'", ['sx']],
    ['a move that the callee starts', "def f 'move_em; waitmove'\ndef m 'A[sx] = 1; f'", ['sx']],
    ['a callee that reads the positions anew', "def f 'get_angles; A[sy] = 0; move_em'\ndef m 'A[sx] = 1; f'", ['sy']],
    ['a nested definition that is run', 'def m \'rdef f "mv sx 1"; rdef g "mv sy 1"; f\'', ['sx']],
    ['a chain', 'cdef("c", "mv sx 1;", "a")\ncdef("c", "mv sy 1;", "b")\ndef m \'c\'', ['sx', 'sy']],
    ['a cycle', "def f 'mv sx 1; m'\ndef m 'f; mv sy 1'", ['sx', 'sy']],
    ['a cycle of arguments', "def f(a, b) '{ mv a 1; f(b, a) }'\ndef m 'f(sx, sy)'", ['sx', 'sy']],
  ])('follow %s', async (_, text, moves) => {
    expect((await objectsOf(text)).m.moves).toEqual(moves);
  });

  test('tell a mnemonic from a variable of the same name in another file', async () => {
    const files = { 'a.mac': "def m 'mv phi 0; mv _mot 0; mv mot 0'", 'b.mac': "def f 'phi = atan($1); _mot = $1'" };
    expect((await objectsOf(files)).m.moves).toEqual(['phi']);
  });

  test("take a file's own value of a variable, and say that there are others", async () => {
    const { m } = await objectsOf({ 'a.mac': "ARM = tth\ndef m 'mv ARM 0'", 'b.mac': 'ARM = del' });
    expect(m.effects.map(({ target }) => target)).toEqual(['tth', '{ARM}']);
  });

  test('follow the nearest definition, or the one in force after start-up', async () => {
    const files = {
      'x/a.mac': "def m 'f'",
      'x/f.mac': "def f 'mv sx 1'",
      'y/f.mac': "def f 'mv sy 1'",
    };
    expect((await objectsOf(files)).m.moves).toEqual(['sx']);
    const loads = 'qdo x/a.mac\nqdo x/f.mac\nqdo y/f.mac';
    expect((await objectsOf({ ...files, 'all.mac': loads }, { entry: ['all.mac'] })).m.moves).toEqual(['sy']);
    expect((await objectsOf({ ...files, 'site.mac': loads })).m.moves).toEqual(['sy']);
  });

  test('include a write to the PV of a configured motor', async () => {
    const config =
      'VM_EPICS_M1 = bl7: 8\nMOT000 = EPICS_M2:0/3 1 1 1 1 0 1 0 0x003 sx X\nMOT001 = EPICS_M2:0/4 1 1 1 1 0 1 0 0x003 sy Y';
    const text = 'def m \'epics_put("bl7:m3.VAL", 1); epics_put("bl7:m4.VELO", 1)\'';
    expect((await objectsOf({ config, 'a.mac': text })).m.moves).toEqual(['sx']);
  });

  test('include the real motors behind a calculated one', async () => {
    const motor = (at, name) => `MOT00${at} = MAC_MOT:0/${at} 1 1 1 1 0 1 0 0x003 ${name} Slit`;
    const config = ['PSE_MAC_MOT = slit 2', motor(0, 'gap'), motor(1, 'cen')].join('\n');
    const text = "def slit_calc(mne, mode) '{ A[top] = A[cen] + A[gap]; A[bot] = A[cen] }'\ndef m 'umv gap 1'";
    expect((await reach({ config, 'a.mac': text })).effects).toEqual([
      'move gap',
      'move top < slit_calc',
      'move bot < slit_calc',
    ]);
  });

  test('are those of all macros that can be reached', async () => {
    const body = fc.record({ calls: fc.array(fc.nat(7), { maxLength: 3 }), moves: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.array(body, { minLength: 8, maxLength: 8 }), async (bodies) => {
        const text = bodies.map(
          ({ calls, moves }, at) =>
            `def f${at} '${calls.map((to) => `f${to};`).join('')} ${moves ? `mv m${at} 0` : ''}'`,
        );
        const reached = new Set([0]);
        for (const at of reached) for (const to of bodies[at].calls) reached.add(to);
        const expected = [...reached].filter((at) => bodies[at].moves).map((at) => `m${at}`);
        expect((await objectsOf(text.join('\n'))).f0.moves).toEqual(expected.sort());
      }),
      { seed: 1101, numRuns: 60 },
    );
  });
});

test('each effect has its shortest path, and its own come first', async () => {
  const files = {
    'a.mac': "def nudge 'mvr $1 1'\ndef low 'mv sx 0'\ndef mid 'low; nudge sy'\ndef m 'mid; low; qdo b.do; mv th 0'",
    'b.do': 'ascan sz 0 1 2 1',
  };
  expect((await reach(files)).effects).toEqual(['move th', 'move sx < low', 'scan sz < b.do', 'move sy < mid < nudge']);
});

test('where the trail ends, that is said', async () => {
  const text = 'global G\ndef f \'eval(G)\'\ndef m \'f; gone 1; setup_$1; qdo away.mac; eval("wa"); G "x"\'';
  expect((await reach(text)).gaps).toEqual([
    'outside gone',
    'outside away.mac',
    'computed setup_$1',
    'computed eval(G) < f',
  ]);
  const many = Array.from({ length: 600 }, (_, at) => `mv m${at} 0`).join('\n');
  expect((await reach(`def f '${many}'\ndef m 'f'`)).gaps).toEqual(['limit ']);
});

test("the workings of SPEC's own macros in the tree are not passed on", async () => {
  const text = "def ascan '_m[0] = $1; A[_m[i]] = 0; move_em; helper; mv shutter 1'\ndef m 'ascan th 0 1 2 1'";
  expect(await reach(text)).toEqual({ effects: ['scan th', 'move shutter < ascan'], gaps: [] });
});

test('a scan of your own moves what its _scan_on does', async () => {
  const text = 'def m \'rdef _scan_on "get_angles; calcA; A[th] = 1; scan_move"; _scan_on\'';
  expect((await reach(text)).effects).toEqual(['move {diffractometer} < _scan_on', 'move th < _scan_on']);
});

test('a load through a wrapper is a load, and decides which definition wins', async () => {
  const files = {
    'site.mac': 'def load \'qdofile("/bl/" "$1" ".mac")\'\nload b\nload a',
    'a.mac': "def f ''",
    'b.mac': "def f ''",
  };
  const model = toModel(await loadTree(files, { entry: ['site.mac'] }));
  expect(model.files[2].loads.map(({ target }) => target)).toEqual([null, 'b.mac', 'a.mac']);
  expect(model.winners).toMatchObject([{ name: 'f', file: 'a.mac' }]);
});
