import fc from 'fast-check';
import type { Nodes } from 'mdast';
import { describe, expect, test } from 'vitest';
import { parseMacroFile } from '#parser';
import { withDefaults } from '#semantics';
import { emptyContext } from '../../../../test/support/prose.js';
import { createCommentReader, type FileDocs } from './index.js';

const RUNS = { seed: 20_240_611, numRuns: 100 };

function read(text: string): FileDocs {
  const options = withDefaults({ showLaterComments: true });
  return createCommentReader(parseMacroFile(text), { ...emptyContext('a.mac').context, options }).docs();
}

function walk(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(walk) : [])];
}

const PROSE = [
  'go',
  'Moves the stage.',
  'and',
  'Usage:',
  'Example:',
  'go <a> [b]',
  '- ',
  '1. ',
  '-----',
  'x = $1',
  '   ',
];
const HOSTILE = ['javascript:x', 'http://a.b', '`go`', '$Log$', '2020-01-02', "def go '", '__proto__', '\t', 'é', '('];
const comment = (line: string) => `#${line}`;

/** For each reader: its own markers, how it wraps a comment's lines, and where the description goes. */
const READERS = {
  plain: { marks: ['####', 'History:', 'Copyright'], wrap: (lines: string[]) => lines.map(comment) },
  esrf: {
    marks: '%UU% %IU% %MDESC% %NAME% %END% %B% %BR% %PRE% %UL% %XUL% %LI% %DL% %DT% %DD% %XDL%'.split(' '),
    wrap: (lines: string[]) => ['%UU% <a>', '%MDESC%', ...lines].map(comment),
  },
  robodoc: {
    marks: ['USAGE', 'SEE ALSO', 'NAME', '%-', '%+M* a/go', '> go'],
    wrap: (lines: string[]) => ['%+M* a/go', ' SUMMARY', ...lines, '%-'].map(comment),
  },
  rst: { marks: ['USAGE::', '``', '*', ':param a:'], wrap: (lines: string[]) => lines.map((line) => `#:${line}`) },
  'plain in quotes': { marks: ['#', '====='], wrap: (lines: string[]) => ['"""', ...lines, '"""'] },
};

describe.each(Object.entries(READERS))('%s', (name, { marks, wrap }) => {
  const file = (lines: string[]) => ["def first ''", '', ...wrap(lines), "def go '{ a = $1 }'", ''].join('\n');
  const piece = fc.oneof(fc.constantFrom(...PROSE, ...HOSTILE), fc.constantFrom(...marks), fc.string({ maxLength: 4 }));
  const lines = fc.array(
    fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(' ')),
    { maxLength: 12 },
  );

  test('any comment gives one-line summaries, collapsed usage, safe links and positions in range', () => {
    fc.assert(
      fc.property(lines, (input) => {
        const text = file(input);
        const { doc, objects } = read(text);
        expect(objects).toHaveLength(parseMacroFile(text).objects.length);
        for (const line of objects.flatMap(({ usage }) => usage?.lines ?? [])) expect(line).toMatch(/^\S+(?: \S+)*$/);
        for (const found of [doc, ...objects.map((object) => object.doc)].flatMap((it) => it ?? [])) {
          expect(found.summary).toMatch(/^(?:\S+(?: \S+)*)?$/);
          if (found.style !== 'rst') expect(found.summary.length).toBeLessThanOrEqual(201);
          for (const node of walk(found.tree)) {
            if (node.type === 'link') expect(node.url).not.toMatch(/^javascript:/);
            expect(node.position?.end.line ?? 0).toBeLessThanOrEqual(text.split('\n').length);
          }
        }
      }),
      RUNS,
    );
  });

  test('trailing spaces change nothing', () => {
    const docsOf = (text: string) => read(text).objects.map(({ doc, usage }) => [doc?.summary, usage]);
    fc.assert(
      fc.property(lines, (input) => {
        expect(docsOf(file(input).replaceAll('\n', ' \t\n'))).toEqual(docsOf(file(input)));
      }),
      RUNS,
    );
  });

  const word = fc.stringMatching(/^q[a-z]{2,7}q$/);
  const sentence = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => `Moves ${words.join(' ')}.`);

  test('sentences are all kept and the first is the summary, with tabs as with spaces', () => {
    fc.assert(
      fc.property(fc.array(sentence, { minLength: 1, maxLength: 5 }), fc.constantFrom('   ', '\t'), (all, indent) => {
        const doc = read(file(all.flatMap((text) => [indent + text, '']))).objects[1]?.doc;
        expect(doc).toMatchObject({ style: name.split(' ')[0], summary: all[0] });
        expect(doc && walk(doc.tree).flatMap((node) => (node.type === 'text' ? node.value : []))).toEqual(all);
      }),
      RUNS,
    );
  });
});
