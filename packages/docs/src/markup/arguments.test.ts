import { expect, test } from 'vitest';
import { readComments, readDocstring } from '../../../../test/support/prose.js';

const table = (rows: string): string => `table(<Name|Type|Description>${rows})`;
const BOTH = table('<inlineCode(pos)|float|Target.><inlineCode(wait) emphasis((optional))||Delay [s]>');

test.each([
  'ARGUMENTS:\n\n  Required arguments:\n    :pos: Target [float].\n\n  Optional arguments:\n    :wait: Delay [s]',
  'ARGUMENTS:\n  Required arguments:\n\n    :pos: Target [float].\n\n  Optional arguments:\n\n    :wait: Delay [s]',
  'ARGUMENTS:\n  Required arguments:\n  :pos: Target [float].\n  Optional arguments:\n  :wait: Delay [s]',
  'ARGUMENTS:\n\nRequired arguments:\n  :pos: Target [float].\n\nOptional arguments:\n  :wait: Delay [s]',
  'Required arguments:\n  :pos: Target [float].\nOptional arguments:\n  :wait: Delay [s]',
  'ARGUMENTS:\n\n:param float pos: Target.\n:arg wait: Delay [s]\n:type wait: optional',
  'Args:\n  pos (float): Target.\n  [<wait>] - Delay [s]',
])('%j is one table', (text) => {
  expect(readDocstring(text).shown).toBe(`docSection[Arguments](${BOTH})`);
});

test('the result is the last row, and other fields and text stay', () => {
  const { shown, tree } = readDocstring('Sum.\n:returns: It.\n:rtype: int\n:type a: str\n:param a: Aa.\n:see: b\nEnd.');
  expect(shown).toContain(`p(Sum.) ${table('<inlineCode(a)|str|Aa.><emphasis(Returns)|int|It.>')} definitionList`);
  expect(tree.children[1]?.data).toEqual({ arguments: [{ name: 'a', type: 'str', optional: false }] });
});

test('a plain field is an argument only if it is typed, or named by the usage or the signature', () => {
  expect(readDocstring(':pos1: Target [float].').shown).toBe(table('<inlineCode(pos1)|float|Target.>'));
  expect(readDocstring('USAGE: a <n>\n\n:n: Na.').shown).toContain(table('<inlineCode(n)||Na.>'));
  expect(readComments('def f(n) \'{\n""":n: Na."""\n}\'').shown).toBe(table('<inlineCode(n)||Na.>'));
  expect(readDocstring(':home: Room 4').shown).not.toContain('table');
});

test('a description keeps its blocks, and "none" is not an argument', () => {
  expect(readDocstring(':param constructor: Aa.\n\n  Ba.').shown).toBe(
    table('<inlineCode(constructor)||cellBlocks(p(Aa.)p(Ba.))>'),
  );
  expect(readDocstring('ARGUMENTS:\n  :none:').shown).toBe('docSection[Arguments](p(None.))');
});

test('each declaration has its own table and sections', () => {
  expect(readDocstring('.. spec:def:: f(a)\n   :param a: Aa.\n\n   NOTE: b\n\n:param c: Ca.').shown).toBe(
    `specDeclaration[def f(a) #f](${table('<inlineCode(a)||Aa.>')}docSection[Note](p(b))) ${table('<inlineCode(c)||Ca.>')}`,
  );
});
