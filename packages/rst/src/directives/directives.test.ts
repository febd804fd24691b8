import { describe, expect, test } from 'vitest';
import { nodesOf, read } from '../../test/outline.js';
import { type DirectiveHandler, parseRst, type RoleHandler } from '../index.js';

describe('built-in directives', () => {
  test.each([
    ['.. Note:: Close\n   it.\n\n   Now.', 'admonition[note](paragraph("Close\\nit."), paragraph("Now."))'],
    [
      '.. admonition:: Beam\n   :name: b\n\n   On.',
      'anchor[b] admonition[admonition](caption("Beam"), paragraph("On."))',
    ],
    [
      '.. deprecated:: 2.0 Use mv.',
      'admonition[deprecated](caption("Deprecated since version 2.0"), paragraph("Use mv."))',
    ],
    ['.. code-block:: c\n   :linenos:\n\n   f();', 'code[c]("f();")'],
    ['.. code:: "><b>\n\n   x', 'code("x")'],
    ['.. highlight:: sh\n\n::\n\n  ls', 'code[sh]("ls")'],
    ['.. math:: a\n\n   b', 'math("a") math("b")'],
    [
      '.. figure:: a.png\n\n   Hutch\n\n   Key',
      'container[figure](paragraph(image[a.png]), caption("Hutch"), paragraph("Key"))',
    ],
    ['.. sidebar:: A\n   :subtitle: B\n\n   c', 'container[sidebar](caption("A"), caption("B"), paragraph("c"))'],
    ['.. parsed-literal::\n\n   mv  *th*', 'container[parsedLiteral](paragraph("mv  ", emphasis("th")))'],
    ['.. index:: ! slits\n   pair: a; b', ''],
    ['.. only:: html\n\n   Gap\n   ===', 'heading[1]("Gap")'],
    ['.. toctree::\n\n   Start <intro>', 'list(listItem(paragraph("Start")))'],
    [
      '.. py:function:: f(x)\n   :noindex:\n\n   Fits.',
      'definitionList[definition](definitionItem(definitionTerm(inlineCode("f(x)")), definitionBody(paragraph("Fits."))))',
    ],
  ])('%j', (text, expected) => expect(read(text)).toBe(expected));

  test('glossary terms are targets', () => {
    expect(read(':term:`UB`\n\n.. glossary::\n\n   UB\n   U\n      A matrix.')).toMatch(
      /^paragraph\(link\[#term-ub\]\("UB"\)\).*anchor\[term-ub\], "UB", break, anchor\[term-u\], "U"/,
    );
  });

  test('only a real length sizes an image', () => {
    const { tree, diagnostics } = parseRst('.. image:: a.png\n   :width: 300\n   :scale: 50%\n   :height: 1;color:red');
    expect(nodesOf(tree).at(-1)?.data).toEqual({ width: '150px' });
    expect(diagnostics).toMatchObject([{ id: 'rst-bad-directive' }]);
  });

  test.each([
    ['.. raw:: html\n\n   <script>', 'rst-raw-refused'],
    ['.. nope:: x\n\n   y', 'rst-unknown-directive'],
    ['.. note::', 'rst-bad-directive'],
    ['.. image::', 'rst-bad-directive'],
    ['.. code:: c\n   f();\n\n   g();', 'rst-bad-directive'],
    ['.. replace:: x', 'rst-bad-directive'],
    ['.. include:: a.rst', 'rst-file-refused'],
  ])('%j is shown as written', (text, id) => expect(read(text)).toBe(`code(${JSON.stringify(text)}) !${id}@1`));

  test('content that a directive does not take is kept', () => {
    expect(read('.. image:: a.png\n\n   Hutch')).toBe('paragraph(image[a.png]) code("Hutch") !rst-bad-directive@3');
  });
});

describe('files', () => {
  const files = new Map([
    ['a', 'Gap\n===\n\n*x'],
    ['loop', '.. include:: loop'],
    ['code', 'one\ntwo\nthree\nfour\n'],
  ]);
  test.each([
    ['\n.. include:: a', 'heading[1]("Gap") paragraph("*x") !rst-unclosed-markup@2'],
    ['.. include:: loop', 'code(".. include:: loop") !rst-bad-directive@1'],
    ['.. include:: code\n   :start-after: one\n   :end-before: four\n   :literal:', 'code("two\\nthree")'],
    ['.. literalinclude:: code\n   :lines: 1,3-\n   :language: c', 'code[c]("one\\nthree\\nfour")'],
    ['.. literalinclude:: code\n   :start-after: one\n   :end-at: three', 'code("two\\nthree")'],
  ])('%j', (text, expected) => expect(read(text, { readFile: (path) => files.get(path) })).toBe(expected));
});

describe('custom handlers', () => {
  const macro: DirectiveHandler = {
    argument: 'required',
    content: 'optional',
    options: ['kind'],
    run: ({ name, argument, options, content }) => [
      {
        type: 'admonition',
        kind: `${name} ${argument.text} ${options.get('kind')}`,
        children: content.blocks({ sections: true }),
      },
    ],
  };

  test('a directive gets its parts, and references in its content are resolved', () => {
    expect(read('.. note:: mv\n   :kind: def\n\n   Use\n   ===\n\n   Use_', { directives: { note: macro } })).toBe(
      'admonition[note mv def](heading[1]("Use"), paragraph(link[#use]("Use")))',
    );
  });

  test('a field in the place of an option becomes content', () => {
    expect(read('.. x:def:: mv\n   :param m: motor', { unknownDirective: () => macro })).toMatch(
      /^admonition\[x:def mv undefined\]\(definitionList\[field\].*"motor".* !rst-unknown-option@2$/,
    );
  });

  test('a role gets its title and target, and may report', () => {
    const role: RoleHandler = ({ title, target, parseInline, report }) => {
      report('seen', 'Seen.', 'info');
      return [{ type: 'link', url: target, children: parseInline(title ?? target) }];
    };
    expect(read('a\n:X:Def:`*move* <mv>`', { roles: { 'x:def': role } })).toBe(
      'paragraph("a\\n", link[mv](emphasis("move"))) !seen@2',
    );
  });

  test('a handler that throws costs only its own markup', () => {
    const run = (): never => {
      throw new Error('broken');
    };
    expect(read('a :r:`b`\n\n.. d:: c', { roles: { r: run }, directives: { d: { ...macro, run } } })).toBe(
      'paragraph("a ", inlineCode(":r:`b`")) code(".. d:: c") !rst-internal-error@1 !rst-internal-error@3',
    );
  });
});
