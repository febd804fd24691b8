import fc from 'fast-check';
import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { emptyContext, readDocstring, sketch } from '../../../../test/support/prose.js';
import { readPage } from './index.js';

const INDENTS = ['', '', '', ' ', '  ', '    ', '\t'];
const LINES =
  `||USAGE::|USAGE:|USAGE|usage: a <b>|NOTE: kept *x|ARGUMENTS:|Optional arguments:|a: kept|:a: kept [int].|:param int b: kept
  |:type b: kept|:returns: kept|:rtype: kept|SEE ALSO: kept|LICENSE::|License|=======|== ==|kept|kept::|* kept|> kept|EXAMPLE:
  |.. spec:def:: f(a)|.. autospecdir:: x|.. toctree::|.. image:: i.png|.. _t:|:spec:def:\`a <b>\`|# h|---|[a](b)|<i>|:spec[a]|[^n]: x`
    .split('|')
    .map((line) => line.trim());

const texts = fc
  .array(
    fc.tuple(
      fc.constantFrom(...INDENTS),
      fc.oneof(fc.constantFrom(...LINES), fc.constantFrom(...LINES), fc.constant('')),
    ),
    { maxLength: 16, size: 'max' },
  )
  .map((lines) => lines.map((parts) => parts.join('')).join('\n'));
const RUNS = { seed: 7, numRuns: 400 };

function expectInside(tree: Nodes, text: string) {
  const lines = text.split('\n');
  visit(tree, ({ position }) => {
    for (const { line, column } of position ? [position.start, position.end] : []) {
      if (column < 1 || column > (lines[line - 1]?.length ?? -1) + 1) throw new Error(`${line}:${column} is outside`);
    }
  });
}

test('any docstring is read, with its positions inside it and no marker left', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const { tree, shown } = readDocstring(text);
      expectInside(tree, `"""\n${text}\n"""`);
      expect(shown).not.toMatch(/specdoc-section|internal-error/);
    }),
    RUNS,
  );
});

test('the conventions lose no word of a description', () => {
  // A directive's argument and options are not shown, and a repeated type replaces the first.
  const prose = texts.map((text) => text.replace(/^\s*(?:\.\. |:r?type).*/gm, ''));
  fc.assert(
    fc.property(prose, (text) => {
      expect(readDocstring(text).shown.match(/kept(?!\?|\]|[\w-]*\])/g)?.length ?? 0).toBeGreaterThanOrEqual(
        text.split('kept').length - 1,
      );
    }),
    RUNS,
  );
});

test.each(['a.rst', 'a.md'])('any %s is read, with no HTML and no local link', async (path) => {
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { context, diagnostics } = emptyContext(path);
      const { tree } = await readPage(text, context);
      expectInside(tree, text);
      expect(sketch(tree)).not.toMatch(/html\(|(?:link|image)\[[^#]|specdoc-section/);
      expect(diagnostics.map(({ id }) => id)).not.toContain('rst-internal-error');
    }),
    RUNS,
  );
});
