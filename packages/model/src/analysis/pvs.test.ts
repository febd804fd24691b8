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
  ['epics_get(TWO "x")', '{TWO}x'],
  ['epics_get(ASKED "x")', '{ASKED}x'],
  ['epics_get(SELF)', '{SELF}'],
  ['epics_get("$1.VAL")', '{$1}.VAL'],
  ['epics_get(sprintf("$1:%s", IOC))', '{$1}:bl7:'],
  ['epics_get(x ? "a" : "b")', '{x ? "a" : "b"}'],
  ['local IOC; epics_get(IOC "x")', '{IOC}x'],
  ['local pv; pv = IOC "a"; pv = pv ".VAL"; epics_get(pv); pv = "later"', 'bl7:a.VAL'],
  ['local pv; pv = "a"; if (x) pv = "b"\nepics_get(pv)', '{pv}'],
  ['local pv; if (x) { pv = "a" } else { pv = "b"; epics_get(pv) }', 'b'],
  ['local i; i = 0; while (i < 4) { epics_get("m" i); i++ }', 'm{i}'],
  ['local i; for (i = 0; i < 4; i++) epics_get("m" i)', 'm{i}'],
  ['cdef("c", sprintf("epics_get(\\"%s.VAL\\")", x), "k")', '{%s}.VAL'],
])('%s names %s', async (body, name) => {
  const { analysis } = await loadTree({ 'a.mac': SETTINGS, 'b.mac': `def f '{ ${body} }'` });
  expect(analysis.pvs).toMatchObject([{ name, isPattern: name.includes('{') }]);
});

test('a process variable lists who reads and writes it', async () => {
  const text = 'def a \'epics_put("x", epics_get("x"))\'\nepics_par("x", "monitor_set")\n# epics_get("y")';
  const { analysis } = await loadTree({ 'a.mac': text });
  expect(analysis.pvs.map(({ uses }) => uses.map(({ access, macro }) => `${access} ${macro?.name}`))).toEqual([
    ['write a', 'read a', 'parameter undefined'],
  ]);
});
