import { expect, test } from 'vitest';
import { createFileMemo } from './memo.js';

test('a file memo keeps the values of one file for each owner', () => {
  const memo = createFileMemo();
  const [one, other] = [{}, {}];
  let made = 0;
  const ask = (owner, file, key = 'key') => memo(owner, file, key, () => ++made);
  expect([ask(one, 'a.mac'), ask(one, 'a.mac', 'more'), ask(other, 'b.mac'), ask(one, 'a.mac')]).toEqual([1, 2, 3, 1]);
  expect([ask(one, null), ask(one, null), ask(one, 'a.mac')]).toEqual([4, 4, 5]);
});
