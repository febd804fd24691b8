import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mayHoldDirectives, readDirectives } from '#docs';
import { OBJECT_KINDS } from '#parser';
import { loadTree } from '../../../test/support/tree.js';
import { parsePage } from './parse.js';
import { scanMarkdown } from './scan.js';

const scan = (...lines: string[]) => scanMarkdown(lines.join('\n'), 'page.md');
const targets = (...lines: string[]) => scan(...lines).references.map(({ target }) => target);

describe('labels', () => {
  const LABELS = [
    '__anon__',
    '_a_',
    'A[]',
    'move <motor> [<pos>]',
    'cdef("a", "{b}", "k", 0x20)',
    'f(a*b*c, "\\"x\\n")',
  ];

  test.each(LABELS)('%s survives in every form', (label) => {
    const { references, declarations, diagnostics } = scan(
      `:spec[${label}] :spec[\`${label}\`]`,
      `::spec-def[${label}]`,
      `:::spec-def[${label}]\n:::`,
      `:::spec-def ${label}\n:::`,
    );
    expect(references.map(({ target }) => target)).toEqual([label, label]);
    expect(declarations.map(({ signature }) => signature)).toEqual([label, label, label]);
    expect(diagnostics).toEqual([]);
  });

  test('escapes, line ends and table cells leave no trace', () => {
    expect(
      targets(':spec[\\_\\_x \\<a\\>]', '> :spec[move', '>   <motor>]', '', '|a|', '|-|', '|:spec[on a\\|b]|'),
    ).toEqual(['__x <a>', 'move <motor>', 'on a|b']);
    expect(targets(':spec[`odd ]`] :spec[odd \\]]')).toEqual(['odd ]', 'odd ]']);
  });
});

test.each(OBJECT_KINDS)('%s is a role and a declaration', (kind) => {
  const { references, declarations } = scan(`:spec-${kind}[x]`, `::spec-${kind}[x]`, `::spec-${kind}[x]`);
  expect(references).toEqual([{ kind, target: 'x', line: 1, column: 1 }]);
  expect(declarations.map(({ anchor }) => anchor)).toEqual([`${kind}-x`, `${kind}-x-2`]);
});

test('attributes and embeds are read', () => {
  const { references, embeds } = scan(
    'See :spec-def[it]{to=mv file="a b.mac"}, :spec-file[x/y.mac].',
    '::spec-macro-file[a.mac]',
    '::spec-macro-dir optics',
    '::spec-object[mv]{file=a.mac}',
  );
  expect(references).toEqual([
    { kind: 'def', target: 'mv', file: 'a b.mac', line: 1, column: 5 },
    { kind: 'file', target: 'x/y.mac', line: 1, column: 42 },
  ]);
  expect(embeds).toEqual([
    { kind: 'file', target: 'a.mac', line: 2, column: 1 },
    { kind: 'folder', target: 'optics', line: 3, column: 1 },
    { kind: 'object', target: 'mv', file: 'a.mac', line: 4, column: 1 },
  ]);
});

test.each(['\n', '\r\n'])('a declaration has its summary, its body and its saved line, with %j', (end) => {
  const text = [
    '\uFEFF---',
    'title: x',
    '---',
    '> :::spec-def mv <m>',
    '> Moves *one* :spec[A].',
    '>',
    '> More.',
    '> :::',
  ];
  expect(scanMarkdown(text.join(end), 'p.md').declarations).toEqual([
    {
      kind: 'def',
      name: 'mv',
      signature: 'mv <m>',
      anchor: 'def-mv',
      summary: 'Moves one A.',
      body: 'Moves *one* :spec[A].\n\nMore.',
      source: 'p.md',
      line: 4,
    },
  ]);
});

test('code, comments, front matter and ordinary colons hold nothing', () => {
  const { references, declarations, diagnostics } = scan(
    '---\ndescription: ":spec[a]"\n---',
    'export const b = ":spec[b]";\n',
    '`:spec[c]` \\:spec[d] ioc:spec image:spec-v2 :special[e] [:spec[f]](url)',
    '```\n::spec-def[g]\n```',
    '{/* :spec[h]\n\n::spec-def[i]\n*/} <!-- :spec[j] -->',
    '`<!--` :spec[kept] `-->`',
  );
  expect([references.map(({ target }) => target), declarations, diagnostics]).toEqual([['kept'], [], []]);
});

test('indented text and HTML blocks are prose only in MDX', () => {
  const text = '    :spec[a]\n\n<div>\n:spec[b]\n</div>';
  expect(scanMarkdown(text, 'p', 'mdx').references).toHaveLength(2);
  expect(scanMarkdown(text, 'p', 'md').references).toEqual([]);
});

test('only partials that are shown count as imports', () => {
  const text =
    "import A, {toc} from './a.mdx';\nimport B from './b.md';\n\n<A />\n\n```js\nimport A from './c.md';\n```";
  expect(scan(text).imports).toEqual(['./a.mdx']);
});

test.each([
  [':spec-deff[x]', 'unknown-spec-directive', 'Did you mean "spec-def"?'],
  ['::spec-macro-fiel[x]', 'unknown-spec-directive', 'Did you mean "spec-macro-file"?'],
  [':spec-function[x]', 'unknown-spec-directive', 'Write one of :spec-def'],
  [':spec-object[x]', 'unknown-spec-directive', 'with two colons'],
  ['::spec-file[x]', 'unknown-spec-directive', '::spec-macro-file'],
  [':spec-def and', 'missing-label', ':spec-def[name]'],
  [':spec-def[open', 'missing-label', 'closed brackets'],
  [':spec[]', 'missing-label', ':spec[name]'],
  [':::spec-def\n:::', 'missing-label', ':::spec-def[name]'],
  ['::spec-macro-file{src=a.mac}', 'missing-label', '::spec-macro-file[path]'],
  ['::spec-def[<x>]', 'nameless-declaration', 'names nothing'],
  ['::spec-def[x] is nice', 'text-after-directive', '"is nice"'],
  [':spec[x]{fiel=a}', 'unknown-spec-attribute', '{file=...}'],
  [':::spec-def x\ntext', 'unclosed-directive', 'never closed'],
])('%j is reported, in a page and in a README alike', async (text, id, words) => {
  const { diagnostics } = scan('Title', '', text);
  expect(diagnostics).toEqual([
    { id, severity: 'warning', file: 'page.md', line: 3, column: 1, message: expect.stringContaining(words) },
  ]);
  const project = await loadTree({ 'a.mac': '', 'README.md': `Title\n\n${text}` });
  expect(project.diagnostics).toEqual([{ ...diagnostics[0], file: 'README.md' }]);
});

test('a page that opens with a rule keeps its quotes and lists', () => {
  expect(scan('---', '', '> ::spec-def[a]', '', '- ::spec-def[b]').declarations).toHaveLength(2);
});

test('text that is not thought worth parsing holds no directive', () => {
  const piece = fc.constantFrom(':', '::', ':spec', 'spec', '-def', '[a]', '{to=a}', ' ', '\n', '\\', '&#58;');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = pieces.join('');
      fc.pre(!mayHoldDirectives(text));
      const tree = parsePage(text, 'md');
      expect(readDirectives(tree, text)).toEqual([]);
      expect(JSON.stringify(tree)).not.toContain('"type":"spec');
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('a faulty directive loses nothing inside it', () => {
  expect(targets(':::spec-deff x', ':spec[inner]', ':::')).toEqual(['inner']);
});

test('a page that nests without end gets a message', () => {
  expect(scan(`${'>'.repeat(20_000)} :spec[x]`).diagnostics.map(({ id }) => id)).toEqual(['markdown-too-deep']);
});

test('no text makes it throw, and every place is in the text', () => {
  const piece = fc.constantFrom(
    ...[':', '::', ':::', 'spec', '-def', '-object', ':spec[', '[', ']', '{', '}', 'to=', '"', '`', '```', '\\'],
    ...[
      '\n',
      '\n\n',
      '\r\n',
      '\t',
      ' ',
      '> ',
      '- ',
      '|',
      '# ',
      'x',
      '_',
      '<!--',
      '-->',
      '\n:::spec-def',
      '\n::spec-def',
    ],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      const { references, embeds, diagnostics } = scan(text);
      for (const { line, column } of [...references, ...embeds, ...diagnostics])
        expect(text.split('\n')[line - 1]?.[column - 1]).toBe(':');
    }),
    { seed: 7, numRuns: 500 },
  );
});
