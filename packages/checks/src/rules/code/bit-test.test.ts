import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('bit-test', `def m '{\n${code}\n}'\n`);

describe('bit-test', () => {
  it.each([
    ['if (f & 4 == 0) exit', 'f & 4 == 0', 'Write (f & 4) == 0.'],
    ['if (f & ON != ON) exit', 'f & ON != ON', 'Write (f & ON) != ON.'],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    'if ((f & 4) == 0) exit',
    'if (a == 1 & 2 == b) exit',
    'if (ok & b == 2) exit',
    'if (a && 0) exit',
    'if (f && 4 == b) exit',
  ])('is quiet on %s', async (code) => {
    expect(await find(code)).toEqual([]);
  });
});
