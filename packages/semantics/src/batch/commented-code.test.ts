import { expect, test } from 'vitest';
import { isCommentedCode } from './commented-code.js';

const isCommand = (name) => ['expose', 'wa', 'take_dark'].includes(name);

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
  '} else if (x) {',
  'if (late) exit',
  'p "gain" gain',
  'move_em; waitmove',
  'printf("%d %d",',
  'local i, n',
  'put(%key%[, %value%])',
  'round_up(x, 1) == ceil(x)',
  'def old(a)',
  "def old 'wa'",
])('%j is code', (text) => expect(isCommentedCode(text, isCommand)).toBe(true));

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
  '-- settings',
  'set sample "miscut" angles',
  'Author(s): the beamline staff',
  'print the result',
  'return value',
  'def is the keyword',
])('%j is prose', (text) => expect(isCommentedCode(text, isCommand)).toBe(false));
