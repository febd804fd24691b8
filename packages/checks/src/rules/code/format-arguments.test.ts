import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string, before = '') => findBugs('format-arguments', `${before}\ndef m '{\n${code}\n}'\n`);

describe('format-arguments', () => {
  it.each([
    ['printf("%g %g\\n", a, b, c + 1)', 'c + 1', 'takes 2 values but gets 3, so c + 1 is left out'],
    ['printf("done", a, b)', 'a, b', 'takes no values but gets 2, so a, b are left out'],
    ['eprintf("%s: %5.2f", a)', '"%s: %5.2f"', 'its last %5.2f has nothing to print'],
    ['s = sprintf("%s")', '"%s"', 'takes 1 value but gets none'],
    ['fprintf(LOG, "%g\\t" "%g", a)', '"%g\\t" "%g"', 'takes 2 values but gets 1'],
    ['printf("%*d", a)', '"%*d"', 'takes 2 values but gets 1'],
    ['printf("%g %g", $1)', '"%g %g"', 'gets 1'],
    ['printf("%g %g", a b)', '"%g %g"', 'missing comma'],
    ['printf("at %g" a)', '"at %g" a', 'missing comma'],
    ['printf("$0 ends", a)', 'a', 'left out'],
    ['printf("50% done")', '"50% done"', 'write %%'],
    ['printf("%d %s", "gain", a)', '"gain"', '%d prints a number'],
    ['printf("%g", motor_mne(a))', 'motor_mne(a)', 'Write %s'],
    ['fprintf("%g\\n", a)', '"%g\\n"', 'Name the file first'],
    ['printf(LOG, "%g\\n", a)', 'LOG', 'use fprintf'],
    ['print "no folder %s here"', '"no folder %s here"', 'Use printf'],
    ['print("gain %d", a)', '"gain %d"', 'Use printf'],
    ['comment "from %g to %g" a', '"from %g to %g"', 'gets 1'],
    ['qcomment "at %g" "a, b"', '"a, b"', 'the rest is left out'],
    ['comment "from %g to %g" a b', 'b', 'one pair of quotes'],
    ['cdef("hook", "printf(\\"%d\\", a, b)")', 'b', 'left out'],
    ['rdef go sprintf("mv %s %g", a)', '"mv %s %g"', 'gets 1'],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ line: 3, marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    'printf("%*d%% %-*.*s %ld % d", 4, a, 1, 2, b, c, d)',
    'printf("%d %", a)',
    'printf("%g %g", $*)',
    'printf("done", $*)',
    'printf("%s: $1", a, $2)',
    'printf("%$1 %d", $2)',
    'printf(form, a, b)',
    'printf("%" width "d", a)',
    'printf("%d " form, a, b)',
    'printf(a ? "%d" : "none", a)',
    'printf("%g %g", PAIR)',
    'printf("%d %c %g", "12", "x", "$1")',
    'fprintf("log_%d", "%g", a)',
    'rdef go sprintf("printf(\\"%s at %%g\\", x)", a)',
    'rdef go \\\'printf("\\$1", a)\\\'',
    'cdef("hook", "printf(\\"%d %d\\", " a ", 2)")',
    'comment "from %g to %g" "a, f(b, c)"',
    'comment "from %g to %g" a,b',
    'comment "at %g", a',
    'comment "$1" "$2"',
    'comment "all well"',
    'print "50% done"',
    'print "the default is %s"',
    'print "such as run_%03d.tif"',
  ])('is quiet on %s', async (code) => {
    expect(await find(code, "def PAIR '1, 2'")).toEqual([]);
  });

  it('leaves alone a comment macro that the tree has made into something else', async () => {
    expect(await find('comment "one" two three', 'def comment \'print "$*"\'')).toEqual([]);
  });

  it('clips the code that it quotes', async () => {
    const [found] = await find(`printf("", ${'a, '.repeat(5000)}a)`);
    expect(found?.message.length).toBeLessThan(250);
  });
});
