import { toString as textOf } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import type { Doc, GroupHeading } from '#semantics';
import { toModel } from '#workspace';
import { loadTree } from '../../../../test/support/tree.js';
import { createRenderContext } from '../context.js';
import { describeFile, NO_ADDRESSES } from '../manual/index.js';
import { fileContent } from './file.js';

const DOC: Doc = {
  style: 'plain',
  summary: 'Mind the heat.',
  tree: { type: 'root', children: [{ type: 'paragraph', children: [{ type: 'text', value: 'Mind the heat.' }] }] },
};

const heading = (title: string, line: number, endLine: number, doc = null): GroupHeading => ({
  title,
  line,
  endLine,
  doc,
});

/** A file that defines one name on each line. */
async function read(names: string, headings: GroupHeading[], options = {}) {
  const lines = names.split(' ').map((name) => `def ${name} ''`);
  const project = await loadTree({ 'a.mac': lines.join('\n') }, options);
  const [file] = project.files;
  file.headings = headings;
  const context = createRenderContext(project, NO_ADDRESSES);
  const content = fileContent(context, file);
  const titles = new Map(content.groups.map(({ anchor, title }) => [anchor, title]));
  const places = [...content.macros, ...content.functions].map(({ name, group }) =>
    group ? `${titles.get(group)}: ${name}` : name,
  );
  return { project, content, places, blocks: describeFile(context, file, { depth: 1 }) };
}

test('macros outside the groups come first, or last under a heading of their own', async () => {
  const { places } = await read('top a1 a2 between b1 after', [heading('A', 2, 3), heading('B', 5, 5)]);
  expect(places).toEqual(['top', 'A: a1', 'A: a2', 'B: b1', 'Other macros: between', 'Other macros: after']);
});

test('a heading stands over both its macros and its functions, and its doc only once', async () => {
  const { places, content } = await read('m1 f1() f2() m2', [heading('A', 1, 2, DOC)]);
  expect(places).toEqual(['A: m1', 'Other macros: m2', 'A: f1()', 'Other functions: f2()']);
  expect(content.groups.map(({ anchor, doc }) => [anchor, doc?.tree])).toEqual([
    ['section-macros-a', DOC.tree],
    ['section-macros-other-macros', undefined],
    ['section-functions-a', undefined],
    ['section-functions-other-functions', undefined],
  ]);
});

test('a heading whose macros are all hidden is shown only with them', async () => {
  const headings = [heading('Inner', 2, 2)];
  expect((await read('a _b c', headings)).content.groups).toEqual([]);
  expect((await read('a _b c', headings, { showHidden: true })).places).toEqual(['a', 'Inner: _b', 'Other macros: c']);
});

test('alphabetical order holds within each group', async () => {
  const { places } = await read('z y b a', [heading('Z', 1, 2), heading('A', 3, 4)], { order: 'alphabetical' });
  expect(places).toEqual(['Z: y', 'Z: z', 'A: a', 'A: b']);
});

test('every heading has an anchor of its own, and the macros keep theirs', async () => {
  const titles = ['lamp', 'Lamp', 'lamp', 'lamp 2', 'lamp--2', '試料', '検出器', '???', 'Other macros'];
  const headings = titles.map((title, index) => heading(title, index + 1, index + 1));
  const { content } = await read('lamp lamp section macros e f g h i j', headings);
  const anchors = [...content.macros, ...content.groups].map(({ anchor }) => anchor);
  expect(anchors.slice(0, 4)).toEqual(['lamp', 'lamp-2', 'section', 'macros']);
  expect(new Set(anchors).size).toBe(20);
});

test('the manual labels each table, and puts the entries one level below their heading', async () => {
  const { blocks } = await read('top in f()', [heading('Oven', 2, 2, DOC)]);
  const shown = blocks.flatMap((node) => {
    if (node.type === 'heading') return `${'#'.repeat(node.depth)} ${textOf(node)}`;
    return node.type === 'table' ? 'table' : (/^(?:Oven|Functions|Mind.*)$/.exec(textOf(node)) ?? []);
  });
  expect(shown.join(' | ')).toBe(
    '# a.mac | ## At a glance | table | Oven | table | Functions | table | ' +
      '## Macros | ### top | ### Oven | Mind the heat. | #### in | ## Functions | ### f()',
  );
});

test('the JSON has every heading', async () => {
  const headings = [heading('A', 1, 1, DOC), heading('Inner', 2, 2)];
  expect(toModel((await read('a _b', headings)).project).files[0].headings).toEqual(headings);
});
