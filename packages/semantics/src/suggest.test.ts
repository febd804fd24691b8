import { expect, test } from 'vitest';
import { nearNames } from './suggest.js';

test('among names that are equally near, internal ones come last', () => {
  expect(nearNames('recount', ['_count', '_pcount', 'tcount', 'count'])).toEqual(['count', 'tcount', '_count']);
  expect(nearNames('_mount', ['amount', '_count'])).toEqual(['_count', 'amount']);
});
