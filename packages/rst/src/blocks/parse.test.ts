import { describe, expect, test } from 'vitest';
import { read } from '../../test/outline.js';
import { parseRst } from '../index.js';

describe('sections', () => {
  test('levels follow the order in which adornments first appear', () => {
    expect(read('~~~~\nScan\n~~~~\n\nSlits\n=====\n\nGap\n---\n\nTable\n=====')).toBe(
      'heading[1]("Scan") heading[2]("Slits") heading[3]("Gap") heading[2]("Table")',
    );
  });

  test('ids are unique and prefixed', () => {
    const { tree } = parseRst('Set up\n======\n\nSet *up*\n========', { idPrefix: 'mv-' });
    expect(tree.children.map((node) => node.data)).toEqual([{ id: 'mv-set-up' }, { id: 'mv-set-up-1' }]);
  });

  test.each([
    ['a short underline', 'Shutter\n====', 'heading[1]("Shutter") !rst-bad-title@2'],
    ['a very short underline', 'Shutter\n==', 'paragraph("Shutter\\n==")'],
    ['an overline alone', '=====\nSlits', 'code("=====\\nSlits") !rst-bad-title@1'],
    ['a nested title', '- Gap\n  ---', 'list(listItem(container[rubric](caption("Gap")))) !rst-bad-title@1'],
    ['a transition', 'a\n\n----\n\nb', 'paragraph("a") thematicBreak paragraph("b")'],
  ])('%s', (_, text, expected) => expect(read(text)).toBe(expected));
});

describe('lists', () => {
  test.each([
    [
      'another bullet starts another list',
      '- a\n\n* b',
      'list(listItem(paragraph("a"))) list(listItem(paragraph("b")))',
    ],
    ['nesting', '- a\n\n  - b', 'list(listItem(paragraph("a"), list(listItem(paragraph("b")))))'],
    ['an initial is no enumerator', 'W. Bragg saw\nthe peak.', 'paragraph("W. Bragg saw\\nthe peak.")'],
    ['no blank line after', '- a\nb', 'list(listItem(paragraph("a"))) paragraph("b") !rst-missing-blank-line@2'],
  ])('%s', (_, text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ['3. a\n4. b', 3, undefined],
    ['#. a\n#. b', 1, undefined],
    ['h) a\ni) b', 8, 'a'],
    ['(IV) a\n(V) b', 4, 'I'],
  ])('%j counts from %i', (text, start, numbering) => {
    const [list] = parseRst(text).tree.children;
    expect(list).toMatchObject({ ordered: true, start, children: [{}, {}] });
    expect(list?.data).toEqual(numbering && { numbering });
  });

  const item = (term: string, body: string): string =>
    `definitionItem(definitionTerm(${term}), definitionBody(paragraph("${body}")))`;

  test.each([
    [
      'th\n  angle\n\nE : keV\n energy',
      `definitionList[definition](${item('"th"', 'angle')}, ${item('"E : keV"', 'energy')})`,
    ],
    [':param int n: how\n     many', `definitionList[field](${item('"param int n"', 'how\\nmany')})`],
    ['-f FILE, --file=FILE  input', `definitionList[option](${item('inlineCode("-f FILE, --file=FILE")', 'input')})`],
    ['--force', 'paragraph("--force")'],
    [':spec:def:`mv` moves', 'paragraph(inlineCode("mv"), " moves")'],
  ])('%j', (text, expected) => expect(read(text)).toBe(expected));
});

describe('other blocks', () => {
  test.each([
    ['Run::\n\n   mv th *\n     1', 'paragraph("Run:") code("mv th *\\n  1")'],
    ['Run ::\n\n mv', 'paragraph("Run") code("mv")'],
    ['::\n\n> mv\n> ct', 'code("> mv\\n> ct")'],
    ['Run::\n\nmv', 'paragraph("Run:") paragraph("mv") !rst-missing-literal-block@1'],
    ['a\nb::\n  mv', 'paragraph("a\\nb:") code("mv") !rst-unexpected-indent@3'],
    ['>>> 1 + 1\n2', 'code[python](">>> 1 + 1\\n2")'],
    [
      '  Align.\n\n  -- Ada\n\n  Count.',
      'blockquote(paragraph("Align."), caption("Ada")) blockquote(paragraph("Count."))',
    ],
    ['| a\n|   b\n    c', 'container[lineBlock](paragraph("a"), container[lineBlock](paragraph("b\\nc")))'],
    ['.. hidden\n   too\n\nshown', 'paragraph("shown")'],
    ['..\n\n  quoted', 'blockquote(paragraph("quoted"))'],
    ['a\r\nb\r\rc', 'paragraph("a\\nb") paragraph("c")'],
    ['', ''],
  ])('%j', (text, expected) => expect(read(text)).toBe(expected));
});
