import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (files: string | Record<string, string>) => findBugs('conflicting-definition', files);
const ONE = "def go 'ct 1'\n";
const TWO = "def go 'ct 2'\n";

describe('conflicting-definition', () => {
  it.each([
    ['another body', ONE + TWO, 2],
    ['other parameters', "def go(a, b) '{ return a }'\ndef go(b, a) '{ return a }'", 2],
    ['a caller between them that is not run', `${ONE}def all 'go'\n${TWO}`, 3],
    ['a use after both', `${ONE + TWO}go`, 2],
  ])('finds %s', async (_, code, line) => {
    expect(await find(code)).toMatchObject([{ line, marked: 'go', message: expect.stringContaining('on line 1') }]);
  });

  it.each([
    ['a copy in another layout', `${ONE}def go '{\n  ct  1; # count\n}'`],
    ['an rdef', `${ONE}rdef go 'ct 2'`],
    ['branches', `if (FAST) {\n${ONE}} else {\n${TWO}}`],
    ['definitions that macros make', "def a 'def go \\'ct 1\\''\ndef b 'def go \\'ct 2\\''"],
    ['a reserved name', `def go ''\n${TWO}`],
    ['a macro that is switched off', `${ONE}def go 'break'`],
    ['a run between them', `${ONE}go\n${TWO}`],
    ['a run through another macro', `def all 'go'\n${ONE}all\n${TWO}`],
    ['a removal', `${ONE}undef go\n${TWO}`],
    ['a copy that is kept', `${ONE}clone("old_go", "go")\n${TWO}`],
    ['two files', { 'a.mac': ONE, 'b.mac': TWO }],
  ])('is quiet on %s', async (_, code) => {
    expect(await find(code)).toEqual([]);
  });
});
