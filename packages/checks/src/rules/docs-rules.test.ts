import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { findArgumentMismatches, findStyleFaults } from './finders.js';

const macro = (head: string, doc: string, code = ''): string => `def ${head} '{\n"""\n${doc}\n"""\n${code}\n}'\n`;

test.each([
  [macro('a', 'Opens it.\n\nUSAGE: a\n\nNOTE: b'), []],
  [macro('a', 'gap_open, but slower.'), []],
  [macro('a', 'opens it.'), ['summary-not-a-sentence@3']],
  ['global A, B #: The gaps', ['summary-not-a-sentence@1']],
  ["# opens it\ndef a ''", []],
  [macro('a', 'Opens it.\n\nNOTE: b\n\nUSAGE: a'), ['section-order@7']],
  ["def a '{\n  '''\n  Opens it.\n  '''\n}'\n'''Again.'''", ['single-quote-docstring@2', 'single-quote-docstring@6']],
  [`"""\nBad.\n\nNever write this::\n\n  '''a'''\n"""\n# '''\n`, []],
])('the style faults of %j', async (text, expected) => {
  const faults = findStyleFaults(await loadTree({ 'a.mac': text }));
  expect(faults.map(({ id, line }) => `${id}@${line}`)).toEqual(expected);
});

const [UNKNOWN, UNDOCUMENTED] = ['documented-argument-unknown', 'argument-undocumented'];
const TWO = ':param x: X.\n:param y: Y.';

test.each([
  [macro('f(x, _y)', TWO), []],
  [macro('f(x)', ':returns: It.'), []],
  [macro('f(x, z)', TWO), [UNKNOWN]],
  [macro('f(x)', TWO, 'print argv[2]'), []],
  [macro('f(x, y, z)', TWO), [UNDOCUMENTED]],
  [macro('a', TWO, 'print $1, $2'), []],
  [macro('a', TWO, 'print $1'), [UNKNOWN]],
  [macro('a', TWO, 'print $3'), [UNDOCUMENTED]],
  [macro('a', TWO, 'b $*'), []],
  [macro('a', ':param m1...mN: Motors.', 'print $3'), []],
  ["#: :param x: X.\ndef a 'b'", []],
])('the argument mismatches of %j', async (text, expected) => {
  expect(findArgumentMismatches(await loadTree({ 'a.mac': text })).map(({ id }) => id)).toEqual(expected);
});
