import { expect, test } from 'vitest';
import { readComments, readDocstring } from '../../../../test/support/prose.js';
import { toSection } from './sections.js';

test.each([
  ['SEE ALSO:', 'See also', false],
  ['AUTHOR(S)', 'Authors', false],
  ['usage::', 'Usage', false],
  ['EPICS SETUP', 'EPICS setup', false],
  ['CHANGELOG', 'Change log', true],
  ['Licence', 'Licence', true],
  ['COPYRIGHT AND LICENSE', 'Copyright and license', true],
  ['Modification history:', 'Modification history', true],
  ['History buffer', 'History buffer', false],
  ['constructor', 'Constructor', false],
])('%s is labelled %s', (title, label, folded) => {
  expect(toSection(title, [])).toMatchObject({ label, folded });
});

const CALL = 'gap_to <mm> [*fast_]';

test.each([
  ...['USAGE::', 'USAGE:', 'USAGE', 'usage::', 'Usage:', '**Usage:**'].flatMap((label) => [
    `Move.\n\n${label}\n\n  ${CALL}`,
    `Move.\n\n${label}\n\t${CALL}`,
    `Move.\n${label}\n  ${CALL}`,
    `Move.\n\n${label}\n${CALL}`,
    `Move.\n\n  ${label}\n    ${CALL}`,
  ]),
  `Move.\n\nUSAGE: ${CALL}`,
  `Move.\nusage: \`\`${CALL}\`\``,
  `Move.\n\nUSAGE:\n\n.. code-block:: spec\n\n   ${CALL}`,
])('a usage is read from %j, with no warning', (text) => {
  expect(readDocstring(text).shown).toBe(`p(Move.) docSection[Usage](code[spec usage](${CALL}))`);
});

test.each([
  ['NOTE: Slow\n  when *cold*.', 'docSection[Note](p(Slow\nwhen emphasis(cold).))'],
  ['NOTE: Slow\nwhen cold.\n\nMore.', 'docSection[Note](p(Slow\nwhen cold.)) p(More.)'],
  ['NOTE:\nSlow.\n\nMore.', 'docSection[Note](p(Slow.)) p(More.)'],
  ['AUTHOR: Al\nVERSION: 2', 'docSection[Author](p(Al)) docSection[Version](p(2))'],
  ['USAGE: a <x>\n       a off', 'docSection[Usage](code[spec usage](a <x>\na off))'],
  ['USAGE:\n  Load the file first.', 'docSection[Usage](p(Load the file first.))'],
  [
    'EXAMPLE::\n  > a 1\n    # why\nNOTE:\n  b',
    'docSection[Example](code[spec](> a 1\n  # why)) docSection[Note](p(b))',
  ],
  ['Example: run this::\n\n    a 1', 'docSection[Example](p(run this:)code[spec](a 1))'],
  ['LICENSE::\n\n  *Free', 'docSection[License folded](code[text](*Free))'],
  ['COPYRIGHT:\n\nOne.\n\nTwo.\n\nTODO:\n  x', 'docSection[Copyright folded](p(One.)p(Two.)) docSection[To do](p(x))'],
  ['Contact:\n\nUser macros\n  a', 'p(Contact:) docSection[User macros](p(a))'],
  ['WIRING:\n  Port 2.', 'docSection[Wiring](p(Port 2.))'],
  ['SEE ALSO: a_b, c.mac', 'docSection[See also](p(specReference[any a_b?](a_b), specReference[file c.mac?](c.mac)))'],
  ['SEE ALSO:\n  the manual', 'docSection[See also](p(the manual))'],
])('%j is a section', (text, shown) => {
  expect(readDocstring(text).shown).toBe(shown);
});

test.each([
  'Load it, for\nexample::\n\n  qdo a.mac',
  'Write this::\n\n  USAGE:\n    a <b>',
  'TTH\n  The angle.',
  'Usage\n=====\n\nText.',
  '=====  ====\nNOTE:  b\n=====  ====',
])('%j has no section', (text) => {
  expect(readDocstring(text).shown).not.toMatch(/docSection|specdoc|!/);
});

test('licence headings fold up to the next of their level, and stay link targets', () => {
  expect(readDocstring('License\n=======\nFree.\n\nPart\n----\nx\n\nSetup\n=====\nSee License_.').shown).toBe(
    'anchor[license]() docSection[License folded](p(Free.)anchor[part]()container(caption(Part))p(x)) ' +
      'heading[1 #setup](Setup) p(See link[#license](License).)',
  );
});

test('only literal blocks that hold SPEC get its language', () => {
  const { shown } = readDocstring('::\n\n  3.FOURC> wa\n\n::\n\n  global GAP\n\n::\n\n  a -> b');
  expect(shown).toBe('code[spec](3.FOURC> wa) code[spec](global GAP) code(a -> b)');
});

test.each([
  ['Two\n*lines*.\n\nMore.', 'Two lines.'],
  [':param x: y\n\nText.', ''],
  [':spec:def:`a` again.', ''],
  ['Move.\n:param x: y', 'Move.'],
  ['Summary\n=======\nSlits.', 'Slits.'],
  ['.. $Id$\n\nSlit macros\n===========\nText.', 'Slit macros'],
  ['slits.mac\n=========\n\nNAME\n  slits\n\nPURPOSE\n  Slits.', 'Slits.'],
  ['USAGE::\n\n  a <b>', ''],
  ['$Id: a.mac 3 $\n\nSlits.', 'Slits.'],
  ['Input: raw counts', 'Input: raw counts'],
  ['', ''],
])('the summary of %j is %j', (text, summary) => {
  expect(readDocstring(text).summary).toBe(summary);
});

test('warnings name the true line and column, however the text was moved', () => {
  const source = '\n\ndef a \'{\n\t"""One *x ``a``.\n\tNOTE: two *y\n\tTODO:\n\tthree *z\n\t"""\n}\'';
  expect(readComments(source).shown.match(/(?<=@)\S+/g)).toEqual(['4:9', '5:12', '7:8']);
  expect(readComments('\n#: ``One``\n   #: two *x\nglobal A').shown).toBe(
    'p(inlineCode(One)\ntwo *x) !rst-unclosed-markup@3:11',
  );
});
