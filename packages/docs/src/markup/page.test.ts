import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadProject } from '#workspace';
import { sketch } from '../../../../test/support/prose.js';
import { type Files, loadTree, makeTree } from '../../../../test/support/tree.js';

async function read(path: string, text: string, others: Files = {}) {
  const project = await loadTree({ 'a.mac': "def a ''\n# from\nglobal B\n# to\n", [path]: text, ...others });
  const page = project.pages.find((found) => found.path === path);
  if (!page) throw new Error(`${path} was left out: ${project.diagnostics[0]?.message}`);
  const problems = project.diagnostics.map(({ id, line }) => `!${id}@${line}`);
  return { ...page, project, shown: [sketch(page.tree), ...problems].join(' ') };
}

describe('a reST page', () => {
  test('has its title taken out, and publishes its labels', async () => {
    const page = await read('p.rst', '.. _Top:\n\nSlits\n=====\n\nNote: hi.\n\n.. _b:\n\nGap\n---\n\nEnd\n===');
    expect(page.shown).toBe('anchor[top]() p(Note: hi.) anchor[b]() heading[2 #gap](Gap) heading[2 #end](End)');
    expect(page).toMatchObject({ title: 'Slits', summary: 'Note: hi.' });
    expect(page.labels).toEqual([
      { name: 'top', anchor: '', title: 'Slits' },
      { name: 'b', anchor: 'b', title: 'Gap' },
    ]);
  });

  test('has its embeds at the top level', async () => {
    const page = await read('a.mac.rst', '.. note:: x\n\n   .. autospecmacro:: a.mac\n\nY\n\n  .. autospecdir:: .');
    expect(page.shown).toBe('admonition(p(x)) specEmbed[file a.mac]() p(Y) specEmbed[folder .]()');
    expect(page.title).toBe('a.mac');
  });

  test('lists pages', async () => {
    const { tree } = await read('p.rst', '.. toctree::\n   :caption: More\n   :glob:\n\n   self\n   One <a>\n   b/*');
    const entries = [
      { target: 'a', title: 'One' },
      { target: 'b/*', title: null },
    ];
    expect(tree.children).toMatchObject([{ type: 'pageList', caption: 'More', hidden: false, entries }]);
  });

  test.each([
    ['.. literalinclude:: a.mac\n   :lines: 1', "code[spec](def a '')"],
    ['.. literalinclude:: a.mac\n   :start-after: from\n   :end-before: to\n   :language: c', 'code[c](global B)'],
    ['.. include:: /part.txt', 'p(specReference[def a](a))'],
    [':download:`a.mac`', 'p(link[asset a.mac](inlineCode(a.mac)))'],
    ['.. image:: i.*', 'p(image[asset i.png]())'],
    ['`m <a.mac>`_ `p <b.html>`_', 'p(specReference[file a.mac?](m) specReference[page b?](p))'],
    ['`x <#no>`_', 'p(x) !dead-link@1'],
  ])('reads %j', async (text, shown) => {
    expect((await read('p.rst', text, { 'part.txt': ':spec:def:`a`', 'i.png': '' })).shown).toBe(shown);
  });

  test.each(['../private.txt', '/../private.txt', 'link.txt'])('cannot reach %s outside the folder', async (path) => {
    const uses = ['include::', 'literalinclude::', 'image::', 'figure::', 'csv-table::\n   :file:'];
    const text = [`:download:\`${path}\``, ...uses.map((use) => `.. ${use} ${path}`)].join('\n\n');
    const folder = makeTree({ 'private.txt': 'withheld', 'in/a.mac': '', 'in/p.rst': text });
    symlinkSync(join(folder, 'private.txt'), join(folder, 'in/link.txt'));
    const { pages, assets, diagnostics } = await loadProject({ path: join(folder, 'in') });
    expect(JSON.stringify(pages)).not.toContain('withheld');
    expect(assets.size).toBe(0);
    expect(diagnostics.map(({ line }) => line)).toEqual([1, 3, 5, 7, 9, 11]);
    for (const { message } of diagnostics) expect(message).toContain(`"${path}" is outside the macro folders`);
  });
});

describe('a Markdown page', () => {
  test.each([
    ['# Slits\n\nHi.\n\n### A b\n\n# A b', 'Slits', 'p(Hi.) heading[2 #a-b](A b) heading[2 #a-b-1](A b)'],
    ['---\ntitle: "A: b"\nx: 1\n---\n# Other', 'A: b', 'heading[2 #other](Other)'],
    ['# Top\n\n[up](#Top)', 'Top', 'anchor[top]() p(link[#top](up))'],
    ['Hi.\n\n## Part', 'optics', 'p(Hi.) heading[2 #part](Part)'],
  ])('%j has the title %s', async (text, title, shown) => {
    expect(await read('optics/README.md', text)).toMatchObject({ title, shown });
  });

  test.each([
    ['mv <motor><!-- no --> 1\n\n<!-- no -->\n\n<div>x</div>', 'p(mv <motor> 1) code[html](<div>x</div>)'],
    [
      '[a][r] ![b][i]\n\n[r]: https://example.org\n[i]: i%20j.png',
      'p(link[https://example.org](a) image[asset i j.png]())',
    ],
    ['[a](JavaScript:x) ![b](data:x)', 'p(a b) !unsafe-url@1 !unsafe-url@1'],
    ['[it](a.mac#L2) [d](sub/)', 'p(specReference[file a.mac?](it) specReference[file sub/?](d))'],
    [
      '[a](<i j.png>) [b](no.pdf) [c](file:///x) [d](%00.%)',
      'p(link[asset i j.png](a) b c specReference[file %00.%?](d)) !dead-link@1',
    ],
    ['---\na: 1\n---\n![gone](no%00.png)', 'p(gone) !missing-asset@4'],
    [':spec[__a__] :spec-file[a.mac]', 'p(specReference[any __a__](__a__) specReference[file a.mac](a.mac))'],
    [
      ':spec-def[mv <m> [<p>]] :spec-def[it]{to=a}',
      'p(specReference[def mv <m> [<p>]](mv <m> [<p>]) specReference[def a](it))',
    ],
    [
      'ioc:m1[*x*] :special[x] :spec[] `:spec[a]`',
      'p(ioc:m1[emphasis(x)] :special[x] :spec[] inlineCode(:spec[a])) !missing-label@1',
    ],
    ['|a|\n|-|\n|b<br>c|', 'table(<a><bbreak()c>)'],
  ])('reads %j', async (text, shown) => {
    expect((await read('README.md', text, { 'i j.png': '' })).shown).toBe(shown);
  });

  test.each([
    [
      ':::spec-def warm <t>\nSee :spec[a].\n\n<hr>\n:::',
      'specDeclaration[def warm <t> #def-warm](p(See specReference[any a](a).)code[html](<hr>))',
    ],
    [':spec[the `a` one]{to=a}', 'p(specReference[any a](the a one))'],
    ['::spec-object[a]\n::spec-macro-dir .', 'specEmbed[object a]() specEmbed[folder .]()'],
    ['> x\n> ::spec-macro-file[a.mac]', 'blockquote(p(x)) specEmbed[file a.mac]()'],
    [
      '::spec-def[x]\n\n## def x\n\n[d](#def-x-2)',
      'specDeclaration[def x #def-x-2]() heading[2 #def-x](def x) p(link[#def-x-2](d))',
    ],
    ['[:spec[a]][r]\n\n[r]: https://example.org', 'p(link[https://example.org](inlineCode(a)))'],
    ['::spec-deff[x]\n\n:::note\nx\n:::', 'p(inlineCode(::spec-deff[x])) p(:::note\nx\n:::) !unknown-spec-directive@1'],
  ])('reads the directives of %j', async (text, shown) => {
    expect((await read('README.md', text)).shown).toBe(shown);
  });

  test.each([
    ['---\ntitle: >\n  Two\n  lines\n---\nHi.', 'Two lines', 'p(Hi.)'],
    ['---\ntitle: 1.10 # old\n...\nHi.\n\n---', '1.10', 'p(Hi.) thematicBreak()'],
    ['---\n\ntitle: Late\n---\nHi.', 'Late', 'p(Hi.)'],
    ['---\n---\nHi.', 'optics', 'p(Hi.)'],
    ['---\ntitle: [a, b]\n---\nHi.', 'optics', 'p(Hi.)'],
    ['---\ntitle: "Slits"\nx: a: b\n---\nHi.', 'Slits', 'p(Hi.) !bad-front-matter@3'],
    ['---\ntitle: Slits: a guide\n---\nHi.', 'Slits: a guide', 'p(Hi.) !bad-front-matter@2'],
    ['---\nx: a: b\n---\n# Slits', 'Slits', ' !bad-front-matter@2'],
    ['---\n\n- a\n\n> b', 'optics', 'thematicBreak() list(listItem(p(a))) blockquote(p(b))'],
    ['---\nHi there.\n\n---', 'optics', 'thematicBreak() p(Hi there.) thematicBreak()'],
    ['---\n# Slits\n---', 'Slits', 'thematicBreak() thematicBreak()'],
    ['---\n\nNote: old.\n\n---', 'optics', 'thematicBreak() p(Note: old.) thematicBreak()'],
    ['---\nNote: old.\n\nSo ask.\n\n---', 'optics', 'thematicBreak() p(Note: old.) p(So ask.) thematicBreak()'],
  ])('distinguishes front matter from a rule in %j', async (text, title, shown) => {
    expect(await read('optics/README.md', text)).toMatchObject({ title, shown });
  });

  test('is shown as written if its declarations nest without end', async () => {
    const text = ':::spec-def a\n'.repeat(2000);
    expect((await read('README.md', text)).shown).toBe(`code(${text}) !markdown-too-deep@1`);
  });

  test('is shown as written if it nests too deeply', async () => {
    const text = `${'>'.repeat(500)} x`;
    expect((await read('README.md', text)).shown).toBe(`code(${text}) !markdown-too-deep@1`);
  });
});
