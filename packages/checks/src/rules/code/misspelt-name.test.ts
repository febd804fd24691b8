import { expect, test } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const LIBRARY = "global OVEN_RATE\ndef oven_to '{ p $1 }'\ndef oven_state() '{ return 1 }'\n";
const find = (body: string) => findBugs('misspelt-name', { 'lib.mac': LIBRARY, 'a.mac': `def work '{\n${body}\n}'\n` });

test.each([
  ['local target; target = 1; mv sx targt', 'targt', 'target'],
  ['print OVEN_RAET', 'OVEN_RAET', 'OVEN_RATE'],
  ['print oven_rate', 'oven_rate', 'OVEN_RATE'],
  ['OVEN_RATES = 2', 'OVEN_RATES', 'OVEN_RATE'],
  ['ovn_to 300', 'ovn_to', 'oven_to'],
  ['x = oven_stat()', 'oven_stat', 'oven_state'],
  ['tango_ioo("a/b/c", "Stop")', 'tango_ioo', 'tango_io'],
  ['local i; for (i = 0; i < 3; i++) print S[1] + o', 'o', 'i'],
  ['local x; x = 1; print 2 * l', 'l', 'x'],
  ['local mask; msak = oven_state(); print mask', 'msak', 'mask'],
  ['print OVEN_RAET; print OVEN_RAET', 'OVEN_RAET', 'OVEN_RATE'],
])('%s has one slip', async (body, typed, meant) => {
  expect(await find(body)).toMatchObject([
    { marked: typed, message: expect.stringContaining(`Did you mean "${meant}"?`) },
  ]);
});

test.each([
  'library_call(1); print LIBRARY_VALUE',
  'local mot1; mot1 = 1; print mot2',
  'local slit_h; slit_h = 1; print slit_v',
  '_oven_to 3',
  'need stlist; Copen',
  'local kbvp; kbvp = 1; if (mne == kbv_p) print A[oven_ratE]',
  'if (whatis("oven_go")) oven_go',
  'outside_macro OVEN_RAT',
  'comment OVEN_RAT',
  'print H, K, L, S[sec], counter_par(SEC, "scale")',
  'local str; str = "a"; dstr = split(str, parts)',
])('%s has none', async (body) => {
  expect(await find(body)).toEqual([]);
});

test("a plain macro sees its caller's locals, and no other macro's", async () => {
  const inner = "def inner '{ local steps; steps = 1; print step }'\n";
  expect(await findBugs('misspelt-name', `${inner}def outer '{ local step; step = 1; inner }'`)).toEqual([]);
  expect(await findBugs('misspelt-name', `${inner}def other '{ local step; step = 1 }'`)).toHaveLength(1);
});

test('a short name that only an unrelated macro sets is not set here', async () => {
  const other = "def other '{ n = 3; print n }'\n";
  expect(await findBugs('misspelt-name', `${other}def work '{ local i; i = 1; print i + n }'`)).toMatchObject([
    { marked: 'n' },
  ]);
  expect(await findBugs('misspelt-name', `${other}def work '{ local i; i = 1; other; print i + n }'`)).toEqual([]);
});

test('a name that three macros use is defined elsewhere', async () => {
  const users = ['a', 'b', 'c'].map((name) => `def ${name} 'oven_go'\n`);
  expect(await findBugs('misspelt-name', LIBRARY + users.join(''))).toEqual([]);
  expect(await findBugs('misspelt-name', LIBRARY + users.slice(1).join(''))).toHaveLength(2);
});

test('each line of a batch file is reported, however many such files have the slip', async () => {
  const found = await findBugs('misspelt-name', {
    'lib.mac': LIBRARY,
    'a.do': 'ovn_to 1\novn_to 2\n',
    'b.do': 'ovn_to 1\n',
    'c.do': 'ovn_to 1\n',
  });
  expect(found.map(({ line }) => line)).toEqual([1, 2, 1, 1]);
});
