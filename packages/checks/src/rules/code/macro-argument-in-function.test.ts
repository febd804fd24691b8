import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('macro-argument-in-function', code);

describe('macro-argument-in-function', () => {
  it.each([
    ["def f() '{ if ($# != 1) return }'", '$#', 'Use argc'],
    ["def f(gain, time) '{ ct $2 }'", '$2', 'Use the parameter time'],
    ['def f() \'{ name = "$1" }\'', '"$1"', 'Name its parameters'],
    ["def f() '{ print $* }'", '$*', 'nothing for $*'],
    ['def f() \'{ print "Usage: $0(x)" }\'', '"Usage: $0(x)"', 'Use arg0'],
    ["def f() '{ print $1, $2\nprint $3 }'", '$1', 'f() is a macro function'],
    ["def m 'rdef f(a) \\'{ return \\$1 }\\''", '\\$1', 'Use the parameter a'],
    ["def g() '{ rdef f(a) \\'{ return $1 }\\' }'", '$1', 'f() is'],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    "def m 'print $1'",
    "def m 'rdef f(a) \\'{ return a * $1 }\\''",
    "def f() '{ rdef m \\'print $1\\' }'",
    'def f() \'{ cdef("hook", "print $1;") }\'',
    'def f() \'{ unix("cut -f $1 list") }\'',
    "def f() '{\n# was $1\nreturn 1 }'",
  ])('is quiet on %s', async (code) => {
    expect(await find(code)).toEqual([]);
  });
});
