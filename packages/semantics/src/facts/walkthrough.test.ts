import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { walkthroughOf } from '../analysis/walkthrough.js';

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
    { name: 'spots[0]', value: '-1.5', line: 9, comment: '' },
  ]);
});

async function walk(text: string) {
  const { files } = await loadTree({ 'night.do': text });
  return files.map(walkthroughOf)[0];
}

test.each([
  'umv sx x0',
  'ascan th 0 2 20 time',
  'shutter_auto on',
  '   takeImage  -100.0  0  "test"',
  'useModeImaging',
  'tuneAll; Flyscan 45.07 98.3 0 "Water Blank"',
  'snapshot 10 0.5',
  'sleep(60)',
])('the commented-out line "%s" stays with the code', async (line) => {
  expect((await walk(`wa\n#${line}\nwh\n`))?.steps.map(({ comment }) => comment)).toEqual(['']);
});

test.each([
  'Sample 2',
  'count 10 seconds',
  'mv to the next sample',
  'beam_on is needed first',
  'Sample: kapton',
  'night_run.mac',
  'pinSAXS measurements',
  'plot',
])('the words "%s" begin a step', async (line) => {
  expect((await walk(`wa\n# ${line}\nwh\n`))?.steps.map(({ comment }) => comment)).toEqual(['', line]);
});

test('a comment describes only the setting next to it', async () => {
  const walkthrough = await walk(`# The first film
umv sx 1
film = "one"
# Seconds for each point
global dwell
#dwell = 5
dwell = 2
points = 20
low = 0; high = 3      # in degrees,
                       # from the horizon
tries = 4
`);
  expect(walkthrough?.settings.map(({ name, comment }) => [name, comment])).toEqual([
    ['film', ''],
    ['dwell', 'Seconds for each point'],
    ['points', ''],
    ['low', ''],
    ['high', 'in degrees, from the horizon'],
    ['tries', ''],
  ]);
});
