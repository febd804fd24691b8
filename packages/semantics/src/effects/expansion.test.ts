import { describe, expect, test } from 'vitest';
import { toModel } from '#workspace';
import { loadTree } from '../../../../test/support/tree.js';
import { reachOf } from './reach.js';

/** What the macro `m` may move or scan, and the code that cannot be followed. */
async function motionsIn(text: string) {
  const project = await loadTree({ 'a.mac': text });
  const { effects, unresolved } = reachOf(
    project,
    project.files[0].objects.find(({ name }) => name === 'm'),
  );
  const motions = effects
    .filter(({ item }) => /move|scan/.test(item.action))
    .map(({ item }) => `${item.action} ${item.target}`);
  return [...motions, ...unresolved.map(({ item }) => `${item.cause} ${item.source}`)].join(', ');
}

const check = async (text: string, expected: string) => expect(await motionsIn(text)).toEqual(expected);

describe('an alias passes its words on', () =>
  void test.each([
    ["def go 'umv'\ndef m 'go th 1 tth 2;'", 'move th, move tth'],
    ["def f 'mv $2 $1'\ndef a 'f 5'\ndef b 'a'\ndef m 'b chi;'", 'move chi'],
    ["def f(x) '{ A[x] = 0; move_em }'\ndef g 'f'\ndef m 'g(phi)'", 'move phi'],
    ["def two 'a2scan th 0 1'\ndef m 'two chi 0 1 10 1;'", 'scan chi, scan th'],
    ["def f 'umv $*'\ndef m 'f th 0'", 'move th'],
    ["def f 'mv $1 0'\ndef a 'f;'\ndef m 'a th;'", ''],
    ["def f 'mv $1 0'\ndef a 'p $1; f'\ndef m 'a th;'", ''],
  ])('%j', check));

describe('a nested definition sees the outer arguments', () =>
  void test.each([
    ["def o 'rdef i \"mv $2 0\"; i;'\ndef m 'o 1 th;'\ndef other 'o 1 chi'", 'move th'],
    ["def o 'def i \\'mv $1 0; mv \\$1 0\\'; i tth;'\ndef m 'o th;'", 'move th, move tth'],
    ["def o 'def i \\'mv $1 0\\';'\ndef m 'o th; i;'", 'move th'],
    ["def o 'def i \\'mv $1 0\\';'\ndef m 'o th;'", ''],
    ["def o 'def i \\'mv $1 0\\';'\ndef m 'i;'", 'move {$1}'],
  ])('%j', check));

describe("a plain macro sees its caller's locals", () =>
  void test.each([
    ["def s 'umv axis 1;'\ndef t 's;'\ndef m '{ local axis; axis = th; t; axis = chi; t }'", 'move th, move chi'],
    ["def s 'umv axis 1;'\ndef f(axis) '{ s }'\ndef m 'f(phi)'", 'move phi'],
    ["def s 'go axis;'\ndef go 'mv $1 0'\ndef o '{ local axis; axis = $1; s }'\ndef m 'o th;'", 'move th'],
    ["def s() '{ umv axis 1 }'\ndef m '{ local axis; axis = th; s() }'", 'move axis'],
    ["def s 'umv th 1;'\ndef other '{ local th; th = 2 }'\ndef m 's;'", 'move th'],
  ])('%j', check));

describe('the text that eval is given is followed', () =>
  void test.each([
    ['def m \'{ c = "umv th " x; eval(c) }\'', 'move th'],
    ['def o \'{ local c; c = sprintf("dscan %s 0 1 %d 1", "$1", n); eval(c) }\'\ndef m \'o chi;\'', 'scan chi'],
    ['def m \'{ local c; if (x) c = "umv th 1"; else c = "umv tth 1"; eval(c) }\'', 'move th, move tth'],
    ['def m \'{ if (x) c = "umv th 1"; eval(c) }\'', 'move th, computed eval(c)'],
    ['def m \'{ c = sprintf("gone %g", 1); eval(c) }\'', 'outside gone'],
    ['def m \'{ c = "setup_" n; eval(c) }\'', 'computed eval(c)'],
    ['def m \'eval(sprintf("a2scan th %s chi %s 9 1", a, b))\'', expect.stringContaining('computed a2scan')],
    ['def m \'{ c = "eval(c)"; eval(c) }\'', 'computed eval(c)'],
  ])('%j', check));

describe('a variable that a called macro may change is reported', () =>
  void test.each([
    ['def add \'c = c "; umv chi 1"\'\ndef m \'{ local c; c = "umv th 1"; add; eval(c) }\'', 'move th, computed c'],
    ["def set 'axis = chi'\ndef f 'set;'\ndef m '{ local axis; axis = th; f; umv axis 1 }'", 'move th, computed axis'],
    ["def set 'axis = chi'\ndef m '{ local axis; set; axis = th; umv axis 1 }'", 'move th'],
    ["def set '{ local axis; axis = chi }'\ndef m '{ axis = th; set; umv axis 1 }'", 'move th'],
  ])('%j', check));

describe('a write to a motor record is a move', () =>
  void test.each([
    ['def m \'epics_put("bl9:m14", 1)\'', 'move bl9:m14'],
    ['def m \'epics_put("bl9:lens.VAL", 1)\'\ndef done \'epics_get("bl9:lens.DMOV")\'', 'move bl9:lens'],
    ['def m \'epics_put("XF:11ID{Ax:X}Mtr.VAL", 1)\'', 'move XF:11ID{Ax:X}Mtr'],
    ['def m \'epics_put("bl9:m2.JOGF", 0); epics_put("bl9:mca1.STOP", 1); epics_put("bl9:mca1", 0)\'', ''],
    ['def m \'epics_put("bl9:lens.RLV", 1)\'', 'move bl9:lens'],
    ['def go(pv) \'{ epics_put(pv, 1); epics_get(pv ".DMOV") }\'\ndef m \'go("bl9:lens")\'', 'move bl9:lens'],
    ['def m \'epics_put("bl9:m14.VELO", 1); epics_put("bl9:lamp.VAL", 1); epics_put("bl9:bpm1", 0)\'', ''],
  ])('%j', check));

describe('a loop after scan_head is a scan', () =>
  void test.each([
    ["def m '{ umv sh 1; scan_head; for (;;) { A[th] = 1; scan_move }; umv sh 0 }'", 'move sh, scan th'],
    ["def go 'mv $1 0'\ndef m 'scan_head; def _on \\'while (x) go th\\'; _on;'", 'scan th'],
    ["def m '{ for (;;) umv th 1 }'", 'move th'],
  ])('%j', check));

test('a macro that only an eval names is called by it', async () => {
  const { files } = toModel(await loadTree({ 'a.mac': "def f 'p $1'\ndef m '{ c = \"f 1\"; eval(c) }'" }));
  expect(files[0].objects[1].calls).toEqual(['f']);
});
