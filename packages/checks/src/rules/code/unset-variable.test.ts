import { expect, test } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const OTHERS = "def fill(a) '{ a[0] = 1 }'\ndef set_speed 'speed = 2'\ndef put '$1 = 3'\n";
const source = (body: string): string => `${OTHERS}def work(given) '{\n${body}\n}'\n`;

test.each([
  ['local angle; printf("%g @\\n", angle, angle)', 'angle'],
  ['local table[], k; for (k in table) print k', 'table'],
  ['local place; mv sx place', 'place'],
  ['local n; fill(n)', 'n'],
])('%s reads %s unset', async (body, name) => {
  expect(await findBugs('unset-variable', source(body))).toMatchObject([{ marked: name }]);
});

test.each([
  'print given',
  'local unused',
  'local a, b; tango_get(given, "x", a, "y", b); print a, b',
  'local n; n++; print n',
  'local n; sscanf("3", "%d", n); print n',
  'local parts[]; split("a b", parts); print parts[0]',
  'local table[]; fill(table); print table[0]',
  'local speed; set_speed; print speed',
  'local x; put x; print x',
  'local x; eval2(given); print x',
  'local x; @given = 1; print x',
  'local array zeros[4]; print zeros[0]',
])('%s is sound', async (body) => {
  expect(await findBugs('unset-variable', source(body))).toEqual([]);
});

test('a slip in the only assignment gets one finding', async () => {
  const text = source('local angle; angel = 2; print angle');
  expect([await findBugs('misspelt-name', text), await findBugs('unset-variable', text)]).toMatchObject([
    [{ marked: 'angel' }],
    [],
  ]);
});
