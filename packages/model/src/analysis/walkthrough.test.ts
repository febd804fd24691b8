import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { isCommentedCode } from './commented-code.js';
import { walkthroughOf } from './index.js';

const BATCH = `qdo setup.mac
##########
# Overnight run
##########

# --- Sample ---
# Name it first.
name = "film 3"   # as on the holder
spots[0] = -1.5

#umv samx 2
umv samx 3
"""
Define the loop.
"""
def run '{
  # stays here
  local n; n = 1
}'
if (name) { inner = 1 }
# Done.
`;

test('comments stand beside the code below them', async () => {
  const { files } = await loadTree({ 'night.do': BATCH });
  const [walkthrough] = files.map(walkthroughOf);
  expect(
    walkthrough?.steps.map(({ line, comment, code }) => [line, comment, code && BATCH.slice(code.start, code.end)]),
  ).toEqual([
    [1, '', 'qdo setup.mac'],
    [2, 'Overnight run', null],
    [6, 'Sample\nName it first.', 'name = "film 3"   # as on the holder\nspots[0] = -1.5\n\n#umv samx 2\numv samx 3'],
    [13, 'Define the loop.', "def run '{\n  # stays here\n  local n; n = 1\n}'\nif (name) { inner = 1 }"],
    [21, 'Done.', null],
  ]);
  expect(walkthrough?.settings).toEqual([
    { name: 'name', value: '"film 3"', line: 8, comment: 'as on the holder' },
    { name: 'spots[0]', value: '-1.5', line: 9, comment: 'Sample\nName it first.' },
  ]);
});

test.each([
  'ascan th 0 1 20 1',
  'x = 3 # old',
  'sleep(5)',
  'for (i = 0; i < 3; i++) {',
  '}',
  'qdo ../old.mac',
  'expose dark',
  'wa',
  'take_dark 5',
])('%j is code', (text) => expect(isCommentedCode(text, new Set(['expose']))).toBe(true));

test.each([
  'count for 10 seconds',
  'set up the stage',
  'plot',
  'T = 300 K',
  'if it fails, stop',
  'expose syntax: time frames',
  'do not edit',
  'global settings',
  'Align (roughly)',
])('%j is prose', (text) => expect(isCommentedCode(text, new Set(['expose']))).toBe(false));
