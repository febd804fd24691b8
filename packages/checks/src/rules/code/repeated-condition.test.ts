import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('repeated-condition', `def m '{\n${code}\n}'\n`);

describe('repeated-condition', () => {
  it.each([
    ['if (a == 1) x = 1\nelse if (a == 2) x = 2\nelse if (a==1) x = 3', 'a==1', 'Line 2 makes'],
    ['if ($# == 1) x = 1; else if ($#  == 1) x = 2', '$#  == 1', 'never runs'],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    'if (a) x = 1; if (a) x = 2',
    'if (s == "a b") x = 1; else if (s == "ab") x = 2',
    'if (read()) x = 1; else if (read()) x = 2',
    'if (a) x = 1; else if (a = f()) x = 2; else if (a) x = 3',
    'rdef go sprintf("if (%s) ct; else if (%s) wa", a, b)',
  ])('is quiet on %s', async (code) => {
    expect(await find(code)).toEqual([]);
  });
});
