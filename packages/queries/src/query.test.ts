import { expect, test, vi } from 'vitest';
import { createDatabase, forgetResults, track } from './database.js';
import { isSame } from './equality.js';
import { addLazyFields, once } from './lazy.js';
import { query, recursiveQuery } from './query.js';

function defineParity() {
  const parity = query(({ number }) => ({ isEven: number % 2 === 0 }));
  const describe = vi.fn((database) => (parity(database).isEven ? database.word : 'odd'));
  return { describe, description: query(describe) };
}

test('a query runs again only if something that it read has a different value', () => {
  const { describe, description } = defineParity();
  let database = createDatabase({ number: 2, word: 'even', other: 0 });
  const answers = [description(database)];
  for (const inputs of [
    { number: 2, word: 'even', other: 1 },
    { number: 4, word: 'even', other: 1 },
    { number: 5, word: 'even', other: 1 },
    { number: 5, word: 'pair', other: 1 },
    { number: 6, word: 'pair', other: 1 },
  ]) {
    database = createDatabase(inputs, database);
    answers.push(`${description(database)} ${describe.mock.calls.length}`);
  }
  expect(answers).toEqual(['even', 'even 1', 'even 1', 'odd 2', 'odd 2', 'pair 3']);
});

test('an earlier database keeps its own answers', () => {
  const { description } = defineParity();
  const first = createDatabase({ number: 2, word: 'even' });
  description(first);
  const second = createDatabase({ number: 3, word: 'even' }, first);
  expect([second, first, second].map((each) => description(each))).toEqual(['odd', 'even', 'odd']);
});

test('a change is seen after revisions in which nothing was asked', () => {
  const { description } = defineParity();
  for (const revisions of [2, 40, 100]) {
    let database = createDatabase({ number: 2, word: 'even' });
    const { isValid } = track(database, () => description(database));
    for (let count = 0; count < revisions; count++) database = createDatabase({ number: 3, word: 'even' }, database);
    expect([description(database), isValid(database)]).toEqual(['odd', false]);
  }
});

test('a tracked computation stays valid until what it read changes, or is forgotten', () => {
  const { description } = defineParity();
  const first = createDatabase({ number: 2, word: 'even' });
  const { value, isValid } = track(first, () => description(first).toUpperCase());
  const second = createDatabase({ number: 4, word: 'even' }, first);
  expect([value, isValid(second)]).toEqual(['EVEN', true]);
  forgetResults(second);
  expect([isValid(second), description(second)]).toEqual([false, 'even']);
});

test('a query that throws is run again, and one that asks itself is refused', () => {
  const database = createDatabase({});
  const flaky = query(
    vi
      .fn()
      .mockImplementationOnce(() => JSON.parse('{'))
      .mockReturnValue(1),
  );
  expect(() => flaky(database)).toThrow(SyntaxError);
  expect(flaky(database)).toBe(1);
  const endless = query((db) => endless(db));
  expect(() => endless(database)).toThrow('depends on itself');
});

test('round a cycle, a recursive query gives the same answers in any order', () => {
  const path = recursiveQuery(3, '', ({ next }, name, recurse) => name + recurse(database, next[name]));
  let database;
  for (const order of ['abc', 'cba', 'bca']) {
    database = createDatabase({ next: { a: 'b', b: 'c', c: 'b' } });
    expect([...order].map((name) => path(database, name)).sort()).toEqual(['abc', 'bcb', 'cbc']);
  }
});

test.each([
  [new Map([['a', [1]]]), new Map([['a', [1]]]), true],
  [new Set([1, 2]), new Set([2, 1]), false],
  [{ a: undefined }, { b: undefined }, false],
  [[], {}, false],
  [addLazyFields({}, { a: () => 1 }), addLazyFields({}, { a: () => 1 }), false],
])('isSame(%o, %o) is %s', (a, b, expected) => {
  expect(isSame(a, b)).toBe(expected);
});

test('a lazy field is computed when it is first read, and can be copied and assigned', () => {
  const compute = vi.fn(() => undefined);
  const object = addLazyFields({ a: 1 }, { b: once(compute) });
  expect(compute).not.toHaveBeenCalled();
  expect([object.b, { ...object }]).toStrictEqual([undefined, { a: 1, b: undefined }]);
  expect(compute).toHaveBeenCalledOnce();
  object.b = 2;
  expect({ ...object }).toEqual({ a: 1, b: 2 });
});
