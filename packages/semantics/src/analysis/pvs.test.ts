import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';

const SETTINGS = `
constant IOC "bl7:"
global MOTOR TWO ASKED PVS[]
MOTOR = IOC "m1"
TWO = "a:"; ASKED = "a:"; PVS["gap"] = "id:gap"; SELF = SELF "x"
def change '{ TWO = "b:"; ASKED = getval("Prefix", ASKED) }'
def ALIAS '"ioc:m2"'
`;

test.each([
  ['epics_get("a:" "b")', 'a:b'],
  ['epics_get(MOTOR ".RBV")', 'bl7:m1.RBV'],
  ['epics_get(ALIAS)', 'ioc:m2'],
  ['epics_get(PVS["gap"])', 'id:gap'],
  ['epics_get(sprintf("%sm%d.VAL", IOC, i))', 'bl7:m{i}.VAL'],
  ['epics_get(sprintf("ch%02d:%d%%", 3, i + 1))', 'ch03:{i + 1}%'],
  ['epics_get(ASKED "x")', '{ASKED}x'],
  ['epics_get(SELF)', '{SELF}'],
  ['epics_get("$1.VAL")', '{$1}.VAL'],
  ['epics_get(sprintf("$1:%s", IOC))', '{$1}:bl7:'],
  ['local IOC; epics_get(IOC "x")', '{IOC}x'],
  ['local pv; pv = IOC "a"; pv = pv ".VAL"; epics_get(pv); pv = "later"', 'bl7:a.VAL'],
  ['local pv; if (x) { pv = "a" } else { pv = "b"; epics_get(pv) }', 'b'],
  ['local i; i = 0; while (i < 4) { epics_get("m" i); i++ }', 'm{i}'],
  ['local i; for (i = 0; i < 4; i++) epics_get("m" i)', 'm{i}'],
  ['cdef("c", sprintf("epics_get(\\"%s.VAL\\")", x), "k")', '{%s}.VAL'],
  ['epics_get("a.NAME$$")', 'a.NAME$'],
  ['epics_get("a.NAME\\$")', 'a.NAME$'],
  ['epics_get("a$$1")', 'a$1'],
  ['eval("epics_get(\\"a\\")")', 'a'],
  ['local pv; pv = "a"; { local pv; pv = "b" }; epics_get(pv)', 'a'],
  ['local pv; pv = "a"; if (x) pv = "b"; else epics_get(pv)', 'a'],
  ['local pv; pv = "a"; while (x) { if (y) pv = "b"; else epics_get(pv) }', '{pv}'],
  ['local pv; for (pv = "a"; x; pv = "b") epics_get(pv)', '{pv}'],
  ['local pv; pv = "a"; sscanf(s, "%s", pv); epics_get(pv)', '{pv}'],
])('%s names %s', async (body, name) => {
  const { analysis } = await loadTree({ 'a.mac': SETTINGS, 'b.mac': `def f '{ ${body} }'` });
  expect(analysis.pvs).toMatchObject([{ name, isPattern: name.includes('{') }]);
});

test.each([
  ['epics_get(TWO "x")', 'a:x b:x'],
  ['epics_get(x ? "a" : "b")', 'a b'],
  ['local pv; pv = "a"; if (x) pv = "b"\nepics_get(pv)', 'a b'],
  [
    'local pv; pv = "lost"; if (x) pv = "a"; else if (y) { pv = "lost"; pv = "b" } else pv = "c"\nepics_get(pv)',
    'a b c',
  ],
  ['local pv; if (x) pv = "a"; else if (y) pv = "b"; else exit\nepics_get(sprintf("%s.VAL", pv))', 'a.VAL b.VAL'],
  ['local pv; pv = "a"; if (x) pv = getval("PV", 0)\nepics_get(pv)', 'a {pv}'],
  ['if (x) ASKED = "c:"\nepics_get(ASKED "x")', 'c:x {ASKED}x'],
  ['local p, q; if (x) { p = "a"; q = 1 } else { p = "b"; q = 2 }\nepics_get(p q)', 'a{q} b{q}'],
])('%j can name %s', async (body, names) => {
  const { analysis } = await loadTree({ 'a.mac': SETTINGS, 'b.mac': `def f '{ ${body} }'` });
  expect(analysis.pvs.map(({ name }) => name).join(' ')).toBe(names);
});

test('a process variable lists who reads and writes it', async () => {
  const text = 'def a \'epics_put("x", epics_get("x"))\'\nepics_par("x", "monitor_set")\n# epics_get("y")';
  const { analysis } = await loadTree({ 'a.mac': text });
  expect(analysis.pvs.map(({ uses }) => uses.map(({ access, macro }) => `${access} ${macro?.name}`))).toEqual([
    ['write a', 'read a', 'parameter undefined'],
  ]);
});
