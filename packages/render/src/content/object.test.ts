import { toString as textOf } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { coverageOf } from '#docs';
import type { Doc } from '#semantics';
import { loadTree } from '../../../../test/support/tree.js';
import { createRenderContext } from '../context.js';
import { describeObject, NO_ADDRESSES } from '../manual/index.js';
import { fileContent } from './file.js';
import { searchEntries } from './search.js';

const docOf = (style: string, summary: string, value: string): Doc => ({
  style,
  summary,
  tree: { type: 'root', children: [{ type: 'paragraph', children: [{ type: 'text', value }] }] },
});

/** All that is said of a macro that has this doc. */
async function shownWith(doc: Doc) {
  const project = await loadTree({ 'a.mac': "def park 'umv sx 0'" });
  const [park] = project.files[0].objects;
  park.doc = doc;
  const context = createRenderContext(project, NO_ADDRESSES);
  const { summary, isGist } = searchEntries(context, []).find(({ name }) => name === 'park');
  return {
    entry: describeObject(context, park, { depth: 3 })
      .slice(2, 4)
      .map((node) => textOf(node)),
    search: [summary, isGist],
    documented: coverageOf(project.files, project.options, (path) => path).documented,
  };
}

test.each([
  ['remark', 0],
  ['plain', 1],
])('a %s doc with no summary follows the gist, which stands for it in search', async (style, documented) => {
  expect(await shownWith(docOf(style, '', 'Test this again!'))).toEqual({
    entry: ['≈ Same as umv sx 0', 'Test this again!'],
    search: ['Same as umv sx 0', true],
    documented,
  });
});

test('printed help is marked as inferred, and is no documentation', async () => {
  expect(await shownWith(docOf('message', 'Parks it.', 'Parks it.'))).toEqual({
    entry: ['Parks it.', 'Description inferred from the help that it prints.'],
    search: ['Parks it.', undefined],
    documented: 0,
  });
});

test("a remark on one declaration of a variable does not hide another's description", async () => {
  const project = await loadTree({ 'a.mac': 'global GAP\nglobal GAP #: The opening.\n' });
  const [file] = project.files;
  file.objects[0].doc = docOf('remark', '', 'Still needed?');
  const { variables } = fileContent(createRenderContext(project, NO_ADDRESSES), file);
  expect(variables.map(({ summary }) => summary)).toEqual(['The opening.']);
});
