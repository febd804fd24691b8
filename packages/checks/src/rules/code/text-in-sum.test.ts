import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('text-in-sum', `def m '{\n${code}\n}'\n`);

describe('text-in-sum', () => {
  it.each([
    ['pv = base + ".VAL"', '".VAL"', 'side by side'],
    ['print "at " + x + " mm"', '" mm"', 'for 0'],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    'x = "1.5" + y',
    'x = "$1" + 0',
    'x = y + ""',
    's = "n is " n + 1',
    'print "last " n + 1 " mm"',
    'note "a"+"b"',
  ])('is quiet on %s', async (code) => {
    expect(await find(code)).toEqual([]);
  });
});
