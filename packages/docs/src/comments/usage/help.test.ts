import { expect, test } from 'vitest';
import { parseMacroFile } from '#parser';
import { outline } from '../../../../../test/support/docs.js';
import { helpDoc } from './help.js';

function helpOf(statements: string) {
  const [macro] = parseMacroFile(`def ramp '{\nif ($# != 2) {\n${statements}\nexit\n}\n}'`).objects;
  return macro ? helpDoc(macro) : null;
}

const under = (lines: string[]) => helpOf(['Usage: $0 to steps', ...lines].map((line) => `print "${line}"`).join('\n'));

test.each([
  [['  Ramps the oven and waits', '  until it is stable.'], 'Ramps the oven and waits until it is stable.'],
  [['   or: ramp to', '', 'Move the set point slowly.'], 'Move the set point slowly.'],
  [['  to - in K', '  Sets oven temperature.'], 'Sets oven temperature.'],
  [['This macro will heat the oven.'], 'This macro will heat the oven.'],
  [['ramp heats the oven.'], 'ramp heats the oven.'],
])('%j has a summary', (lines, summary) => {
  expect(under(lines)).toMatchObject({ style: 'message', summary });
});

test.each([
  [['  to is in kelvin']],
  [['  steps the number of steps']],
  [['  Temperatures in kelvin']],
  [['  Units are kelvin.']],
  [['  Zones 1-3 (all of them) is 7']],
  [['  <to>: the target', '     sets the last step']],
  [['Example: ramp 300 5']],
  [['Error: wrong number of arguments']],
  [['Give the target first.']],
  [['Needs two arguments.']],
  [['If steps is 0, jumps there.']],
])('%j is kept without a summary', (lines) => {
  expect(under(lines)?.summary).toBe('');
});

test('a remark beside the only form is help', () => {
  expect(helpOf('print "Usage: ramp <to>  -- heats the oven"')?.summary).toBe('heats the oven');
});

test('calls and run-time values are not help text', () => {
  expect(under(['       ramp to'])).toBeNull();
  expect(helpOf('print "Usage: ramp to"\nprintf("Holds the oven at %g\\n", T)\nprint "Got $# words"')).toBeNull();
  expect(outline(helpOf('printf("Usage:\\n ramp to\\n Heats the oven.\\n At %g\\n", T)'))).toEqual(['Heats the oven.']);
});
