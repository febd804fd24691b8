import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('assignment-in-condition', `def m '{\n${code}\n}'\n`);

describe('assignment-in-condition', () => {
  it.each([
    ['while (s = "BUSY") sleep(1)', 's = "BUSY"', 'write s == "BUSY"'],
    ['if (a[i] = -1) exit', 'a[i] = -1', 'sets a[i]'],
    ['if ($# = 2) exit', '$# = 2', '$# == 2'],
    ['if (a = b) exit', 'a = b', 'a == b'],
    ['if (a = 1 && b == 2) exit', 'a = 1', 'a == 1'],
    ['if (a == 1 || b = 2) exit', 'b = 2', 'b == 2'],
    ['if ((a == 1) && (b = c)) exit', 'b = c', 'b == c'],
    ['if (!(a = 0)) exit', 'a = 0', 'a == 0'],
    ['x = (a = 1) ? 2 : 3', 'a = 1', 'a == 1'],
    ['for (i = 0; i = n; i++) print i', 'i = n', 'write < or <='],
  ])('finds %s', async (code, marked, message) => {
    expect(await find(code)).toMatchObject([{ line: 2, marked, message: expect.stringContaining(message) }]);
  });

  it.each([
    'while ((line = getline(f)) != -1) print line',
    'if (at = index(s, "x")) print at',
    'if (rest = t % 60) print rest',
    'while (k = next[k]) print k',
    'if (n = $#) print n',
    'if (s = "$1") print s',
    'if ((a = b)) print a',
    'if (f(a = 1)) exit',
    'while (n -= 1) print n',
    'if (a) b = 1',
    'a = 1 ? 2 : 3',
    'for (i = 0; i < n; i = 5) print i',
  ])('is quiet on %s', async (code) => {
    expect(await find(code)).toEqual([]);
  });
});
