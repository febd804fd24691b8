import { expect, test } from 'vitest';
import { outline, readSource } from '../../../../test/support/docs.js';
import { loadTree } from '../../../../test/support/tree.js';

async function read(text: string) {
  const { objects, diagnostics } = await readSource(`def m '{\n"""\n${text.replaceAll("'", "\\'")}\n"""\n}'`);
  return { doc: objects[0].doc, ids: diagnostics.map(({ id }) => id) };
}

test.each([
  'Deletes *.edf and *.tif in the folder.',
  'Deletes *.edf or tmp*, whichever is older.',
  'Takes *all files named img_* away.',
  'Puts dark_ or flat__ before the name of __init__.',
  '**Careful: this moves the table.',
  'Stops when |x| or |dy|_ is over 2.',
  'Type ` to stop.',
  'The `key stops it.',
  "Runs `this' and then `that'.",
  "Says ``done'' at the end.",
  'Writes C:\\data\\new\\*.tif, and ends each line with \\n.',
  'Sets row [1]_ of the table.',
])('prose is shown as typed, with no warning: %s', async (text) => {
  const file = await readSource(`"""${text}"""\n\nglobal A #: ${text}\n`);
  expect([file.doc?.summary, file.objects[0].doc?.summary, file.diagnostics]).toEqual([text, text, []]);
});

test('indented lines of prose keep their breaks and indents', async () => {
  const { doc, ids } = await read('Picks a filter.\n  1 is foil\n  2 is glass\nNone is the default.\n\n  in\n  out');
  expect(outline(doc)).toEqual([
    'Picks a filter.\n\u00a0\u00a01 is foil\n\u00a0\u00a02 is glass\nNone is the default.',
    'blockquote(in\nout)',
  ]);
  expect(doc.tree.children[1].children[0].children.map(({ type }) => type)).toEqual(['text', 'break', 'text']);
  expect([doc.summary, ids]).toEqual(['Picks a filter.', []]);
});

test('a table that is drawn with bars keeps them', async () => {
  const table = '| foil | 1 |\n|------|---|\n| none | 0 |';
  const { doc, ids } = await read(`Picks a filter.\n\n${table}`);
  expect([outline(doc), ids]).toEqual([['Picks a filter.', `null(${table})`], []]);
});

test('a summary runs on into an indented line', async () => {
  const { doc, ids } = await read('Moves the table\nto the height\n    of the beam.');
  expect([doc.summary, ids]).toEqual(['Moves the table to the height of the beam.', []]);
});

test('prose keeps its emphasis, lists and sections', async () => {
  const { doc, ids } = await read('Keeps **all** *.tif files.\n\n- one\n- two\nThen stops.\n\nNOTE: Slow.');
  expect(outline(doc)).toEqual([
    'Keeps strong(all) *.tif files.',
    'list(listItem(one)|listItem(two))',
    'Then stops.',
    'Note(Slow.)',
  ]);
  expect(ids).toEqual([]);
});

test.each([
  'See :spec:def:`m`.',
  'Give ``on``.',
  '.. note:: Slow.',
  ':param x: How far.',
  ':returns:\n  The gap.',
  'Run::\n\n  m 1',
  '.. _here:',
  'See `the manual <https://example.org>`_.',
  'Not \\*.edf.',
])('reST keeps its warnings: %s', async (markup) => {
  const { ids } = await read(`Keeps *.tif and run_ files.\n\n${markup}`);
  expect(ids).toEqual(['rst-unclosed-markup', 'rst-unknown-target']);
});

test('a page is always reST', async () => {
  const { diagnostics } = await loadTree({ 'a.rst': 'Keeps *.tif files.\n' });
  expect(diagnostics.map(({ id }) => id)).toEqual(['rst-unclosed-markup']);
});
