import { expect, test } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const configOf = (...motors: string[]): string =>
  `${motors.map((name, index) => `MOT00${index} = NONE 2000 1 2000 200 50 125 0 0x003 ${name} ${name}\n`).join('')}CNT000 = NONE 0 0 1 0x002 mon Monitor\n`;

const find = (text: string, others: Record<string, string> = {}) =>
  findBugs('unknown-motor', { config: configOf('samx', 'tth'), 'a.mac': `${text}\n`, ...others });
const marked = async (...given: Parameters<typeof find>) => (await find(...given)).map((found) => found.marked);

test('says what is wrong, and what may be meant', async () => {
  expect((await find('umv samxx 1\nascan mon 0 1 10 1')).map(({ message }) => message)).toEqual([
    '"samxx" is not a motor in config, so this move will fail or take the wrong motor. Did you mean "samx"?',
    '"mon" is a counter in config, not a motor, so this scan will fail or take the wrong motor. Use a configured mnemonic, or add the motor.',
  ]);
});

test('needs a config file', async () => {
  expect(await findBugs('unknown-motor', 'umv samxx 1\n')).toEqual([]);
});

test.each([
  ['mv samx 1 chi 2', 'chi'],
  ['a2scan tth 0 1 chi 0 1 10 1', 'chi'],
  [`def m '{ A[chi] = A[chi] + 1; move_em }'`, 'chi'],
  [`def go 'umv $1 0'\ndef park 'go $1'\npark chi`, 'chi'],
  [`def go(m) '{ A[motor_num(m)] = 0; move_em }'\ngo("chi")`, '"chi"'],
  [`def go '{ if (motor_num("$1") < 0) exit; umv $1 0 }'\ngo chi`, 'chi'],
  [`def umv '{ A[$1] = $2; move_em }'\numv chi 1`, 'chi'],
  ['if (READY) mv chi 1', 'chi'],
  ['if (motor_num("chi") >= 0) mv chi 1\nmv chi 2', 'chi'],
  [`def myscan '{ def _scan_on \\'{ A[chi] = 1; scan_move }\\' }'`, 'chi'],
  ['wm samxx', 'samxx'],
])('finds it once in: %s', async (text, name) => {
  expect(await marked(text)).toEqual([name]);
});

test.each([
  'mv samx 1; dscan tth 0 1 10 1; th2th 0 1 10 1',
  'global stage\nmv stage 1',
  `def m '{ local stage; stage = samx; mv stage 1 }'`,
  `def step 'mv stage 1'\ndef m '{ local stage; stage = samx; step }'`,
  `def STAGE 'chi'\nmv STAGE 1`,
  'if (motor_num("chi") >= 0) { mv chi 1; mv phi 1 }',
  'if (whatis("chi")) mv chi 1',
  'if (SPEC == "fourc") mv chi 1',
  `def m '{ if (motor_mne(chi) != "chi") exit\nmv chi 1 }'`,
  `def m '{ local n; n = motor_num("chi"); if (n < 0) exit\nmv chi 1 }'`,
  'HAS_CHI = motor_num("chi") >= 0\nif (HAS_CHI) mv chi 1',
  `def park 'mv chi 0'\nif (motor_num("chi") >= 0) park`,
  `def go '{ if (motor_num("$1") >= 0) umv $1 0 }'\ngo chi`,
  'cdef("user_precount", "mv chi 0;", "chi", 0x01)',
  `def uan '{ A[th] = $2; move_em }'`,
  'wm chi; print motor_num("samxx")',
])('is quiet on: %s', async (text) => {
  expect(await marked(text)).toEqual([]);
});

test('is quiet on a variable that another file sets', async () => {
  expect(await marked('mv stage 1', { 'b.mac': `def pick '{ stage = getval("Motor") }'\n` })).toEqual([]);
});

test('knows the motors of every config file in the tree', async () => {
  expect(await find('mv chi 1\nmv chii 1', { 'fourc/config': configOf('chi') })).toMatchObject([
    { marked: 'chii', message: expect.stringMatching(/config or the other config files.*"chi"\?$/) },
  ]);
});
