import { expect, test } from 'vitest';
import { read } from '../../test/outline.js';
import { parseRst } from '../index.js';

test.each([
  ['*a* **b** ``c\\``', 'emphasis("a"), " ", strong("b"), " ", inlineCode("c\\\\")'],
  ['*a **b** c*', 'emphasis("a **b*"), " c*"'],
  ['H\\ :sub:`2`\\ O', '"H", subscript("2"), "O"'],
  ['`n`:sup:', 'superscript("n")'],
  [':math:`\\sin\\theta`', 'inlineMath("\\\\sin\\\\theta")'],
  ['«*é*»', '"«", emphasis("é"), "»"'],
  ['\\*a*', '"*a*"'],
  ['See https://x.org/a.', '"See ", link[https://x.org/a]("https://x.org/a"), "."'],
  ['<bl@x.org>', '"<", link[mailto:bl@x.org]("bl@x.org"), ">"'],
  ['`the hutch <https://x.org/\nh>`_', 'link[https://x.org/h]("the hutch")'],
  [':pep:`8`', 'link[https://peps.python.org/pep-0008/]("PEP 8")'],
  [':py:func:`~a.b` :doc:`Set-up <setup>`', 'inlineCode("b"), " ", "Set-up"'],
  [':menuselection:`File --> Open`', 'strong("File ‣ Open")'],
])('%j', (text, expected) => expect(read(text)).toBe(`paragraph(${expected})`));

test.each(['2*x*y', 'a * b', '(*) "*"', 'a_b_c __init__', 'x || y', 'ioc:m1', '$Id$ <a> {b}', 'A[i]_x'])(
  '%j is plain text',
  (text) => expect(read(text)).toBe(`paragraph(${JSON.stringify(text)})`),
);

test.each([
  ['load *.mac', 'paragraph("load *.mac") !rst-unclosed-markup@1'],
  [':nope:`x`', 'paragraph(inlineCode(":nope:`x`")) !rst-unknown-role@1'],
  [':sub:`x`_', 'paragraph(":sub:`x`_") !rst-bad-role@1'],
])('%j stays visible', (text, expected) => expect(read(text)).toBe(expected));

test('the default role is a title, until the document sets another', () => {
  expect(parseRst('`a`').tree.children).toMatchObject([{ children: [{ type: 'emphasis', data: { cite: true } }] }]);
  expect(read('.. default-role:: literal\n\n`a`')).toBe('paragraph(inlineCode("a"))');
});

test('a role that a document defines does not reach the next document', () => {
  expect(read('.. role:: pv(code)\n\n:pv:`m1`')).toBe('paragraph(inlineCode("m1"))');
  expect(read(':pv:`m1`')).toContain('!rst-unknown-role');
});
