import { describe, expect, test } from 'vitest';
import { nodesOf, read } from '../../test/outline.js';
import { parseRst } from '../index.js';

describe('links', () => {
  test.each([
    ['a target further down', 'APS_\n\n.. _aps: https://a.gov', 'paragraph(link[https://a.gov]("APS"))'],
    ['a chain of targets', 'a_\n\n.. _a:\n.. _b: c_\n.. _c: /x', 'paragraph(link[/x]("a"))'],
    ['a title', '`set up`_\n\nSet Up\n======', 'paragraph(link[#set-up]("set up")) heading[1]("Set Up")'],
    ['a label', '.. _here:\n\n:ref:`go <here>`', 'anchor[here] paragraph(link[#here]("go"))'],
    ['a label of another document', ':ref:`there`', 'paragraph("there")'],
    ['an inline target', '_`gap` gap_', 'paragraph(anchor[gap], "gap ", link[#gap]("gap"))'],
    ['anonymous targets', 'a__ b__\n\n__ /1\n.. __: /2', 'paragraph(link[/1]("a"), " ", link[/2]("b"))'],
    ['no target', 'the mono_ prefix', 'paragraph("the mono_ prefix") !rst-unknown-target@1'],
    ['a cycle', 'a_\n\n.. _a: b_\n.. _b: a_', 'paragraph("a_") !rst-unknown-target@1'],
    ['a duplicate', 'a_\n\n.. _a: /1\n.. _a: /2', 'paragraph(link[/1]("a")) !rst-duplicate-name@4'],
    ['a malformed target', '.. _a /1', 'code(".. _a /1") !rst-bad-target@1'],
  ])('%s', (_, text, expected) => expect(read(text)).toBe(expected));

  const urls = ['javascript:f()', 'JaVa\\ Script:f()', '\x01java\x02script:f()', 'vbscript:f', 'data:text/html,x'];
  const uses = [
    '`a <URL>`_',
    'a_\n\n.. _a: b_\n.. _b: URL',
    'a__\n\n__ URL',
    '.. image:: URL',
    '.. figure:: URL',
    '.. image:: a.png\n   :target: URL',
    '|a|_\n\n.. |a| replace:: b\n.. _a: URL',
  ];
  test.each(uses.flatMap((use) => urls.map((url) => use.replace('URL', url))))('%j is refused', (text) => {
    const { tree, diagnostics } = parseRst(text);
    expect(nodesOf(tree).filter((node) => 'url' in node && node.url !== 'a.png')).toEqual([]);
    expect(diagnostics.map(({ id }) => id)).toEqual(['rst-unsafe-url']);
  });
});

describe('footnotes', () => {
  test('automatic numbers skip the written ones', () => {
    expect(read('[#]_ [1]_ [*]_\n\n.. [#] a\n.. [1] b\n.. [*] c')).toBe(
      'paragraph(footnoteReference[2], " ", footnoteReference[1], " ", footnoteReference[*]) ' +
        'footnoteDefinition[2](paragraph("a")) footnoteDefinition[1](paragraph("b")) footnoteDefinition[*](paragraph("c"))',
    );
  });

  test('a citation shares its identifier with its references, whatever their case', () => {
    const nodes = nodesOf(parseRst('[bl67]_\n\n.. [BL67] Busing').tree).filter((node) => 'identifier' in node);
    expect(nodes).toMatchObject([{ identifier: 'footnote-bl67' }, { identifier: 'footnote-bl67', label: 'BL67' }]);
  });

  test('a missing one stays as written', () => {
    expect(read('see [2]_')).toBe('paragraph("see [2]_") !rst-unknown-footnote@1');
  });
});

describe('substitutions', () => {
  const options = { now: new Date('2020-03-07T15:04:05Z'), substitutions: { version: '1.2' } };
  test.each([
    ['|a|!\n\n.. |A| replace:: *x* |b|\n.. |b| replace:: y', 'paragraph(emphasis("x"), " y!")'],
    ['5 |deg| C\n\n.. |deg| unicode:: U+B0 .. degree\n   :trim:', 'paragraph("5°C")'],
    ['|d|\n\n.. |d| date:: %A %F %I%p %j %%F', 'paragraph("Saturday 2020-03-07 03PM 067 %F")'],
    ['|today|, |version|', 'paragraph("Mar 07, 2020, 1.2")'],
    ['|i|_\n\n.. |i| image:: i.png\n.. _i: /x', 'paragraph(link[/x](image[i.png]))'],
    ['|F|', 'paragraph("|F|") !rst-unknown-substitution@1'],
    ['|a|\n\n.. |a| replace:: x |a|', 'paragraph("x |a|") !rst-bad-substitution@3'],
    ['.. |a| just text', 'code(".. |a| just text") !rst-bad-substitution@1'],
    ['.. |a| unicode:: 0x110000', 'code(".. |a| unicode:: 0x110000") !rst-bad-directive@1'],
  ])('%j', (text, expected) => expect(read(text, options)).toBe(expected));
});

test.each(['constructor', 'toString', '__proto__'])('the name %s finds nothing inherited', (name) => {
  const text = `|${name}| \`${name}\`_ :${name}:\`x\`\n\n.. ${name}:: x`;
  const ids = parseRst(text, { substitutions: {}, roles: {}, directives: {} }).diagnostics.map(({ id }) => id);
  expect(ids.slice(0, 2)).toEqual(['rst-unknown-substitution', 'rst-unknown-target']);
  expect(ids).not.toContain('rst-internal-error');
});
