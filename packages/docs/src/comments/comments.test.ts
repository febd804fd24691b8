import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMENT_STYLES } from '#semantics';
import { outline, readObject, readSource, readSummaries } from '../../../../test/support/docs.js';

const CASES = new URL('../../../../test/fixtures/cases/', import.meta.url);

interface Expected {
  summary?: string;
  objects: { name: string; line: number; summary?: string | null; usage?: string[]; visibility?: string }[];
}

const expected: Record<string, Expected> = JSON.parse(readFileSync(new URL('expected.json', CASES), 'utf8'));

test.each(['esrf.mac', 'plain-comments.mac', 'nested.mac', 'variables.mac', 'chains.mac', 'not-definitions.mac'])(
  'summaries, usage and visibility in %s',
  async (name) => {
    const file = await readSource(readFileSync(new URL(name, CASES), 'utf8'), {}, name);
    expect({
      summary: file.doc?.summary,
      objects: file.objects
        .filter(({ undeclared }) => !undeclared)
        .map((it) => ({ ...it, summary: it.doc?.summary ?? null, usage: it.usage?.lines })),
    }).toMatchObject({ summary: expected[name]?.summary, objects: expected[name]?.objects });
  },
);

const STYLES = `print 0
def rst '{ """In quotes.""" }'

#%UU%
#%MDESC% With tags.
def esrf ''

#%+M* stage/robodoc
# SUMMARY
#   In a block.
#%-
def robodoc ''

# Just a comment.
def plain ''
`;

test.each(COMMENT_STYLES)('turning %s off leaves only its macro without a doc', async (style) => {
  const { objects } = await readSource(STYLES, { commentStyles: { [style]: false } });
  expect(objects.map(({ doc }) => doc?.style)).toEqual(COMMENT_STYLES.map((it) => (it === style ? undefined : it)));
});

describe('triple quotes', () => {
  test('the first documents the file, and a later one the macro below it, as it was typed', async () => {
    const { doc, objects } = await readSource(
      `"""Stage."""\ndef a ''\n\n"""\nDrive home.\nWait *there.\n\n  sx    0\n  sy   12\n"""\n\ndef b ''`,
    );
    expect([doc?.summary, objects[0]?.doc]).toEqual(['Stage.', null]);
    expect(outline(objects[1]?.doc ?? null)).toEqual(['Drive home.\nWait *there.', 'text(sx    0\nsy   12)']);
  });

  test.each([
    [`"""park() drives home."""\ndef park() '{}'`, undefined],
    [`def a ''\n"""park() drives home."""\n\ndef park() '{}'`, undefined],
    [`# The sample stage.\n\n"""park() drives home."""\ndef park() '{}'`, 'The sample stage.'],
  ])('the first belongs to the macro in %j', async (text, header) => {
    const { doc, objects } = await readSource(text);
    expect([doc?.summary, objects.at(-1)?.doc?.summary]).toEqual([header, 'park() drives home.']);
  });

  test('above a macro they are reST if they hold its markup', async () => {
    const { doc } = await readObject(`"""Stage."""\n\n"""Drive \`\`sx\`\` home."""\ndef park ''`, 'park');
    expect(doc).toMatchObject({ style: 'rst', summary: 'Drive sx home.' });
  });

  test('around code they describe nothing', async () => {
    const text = `"""\ndef old 'x'\n"""\ndef a '{\n"""\nsleep(1)\nx = 2\n"""\n}'`;
    expect([(await readSource(text)).doc, await readSummaries(text)]).toEqual([null, { a: null }]);
  });

  test('one describes its macro only if it comes before all that the macro does', async () => {
    const text = `def a '{\nlocal i\n"""First."""\n}'\ndef b '{\nwa\n"""A remark."""\n}'`;
    expect(await readSummaries(text)).toEqual({ a: 'First.', b: null });
    const { doc } = await readObject(text, 'b', { showLaterComments: true });
    expect([doc?.summary, outline(doc)]).toEqual(['', ['A remark.']]);
  });

  test('later ones are shown on request', async () => {
    const text = `"""Stage."""\n\ndef a '{\n"""First."""\nx\n"""Second."""\n}'\n"""A note."""\n`;
    const show = async (showLaterComments: boolean) => {
      const { objects, notes } = await readSource(text, { showLaterComments });
      return [outline(objects[0]?.doc ?? null), notes.map(({ line, doc }) => [line, doc.summary])];
    };
    expect(await show(false)).toEqual([['First.'], []]);
    expect(await show(true)).toEqual([['First.', 'Second.'], [[8, 'A note.']]]);
  });
});

test('a docstring wins over tags, which still hide the macro', async () => {
  const object = await readObject(`#%IU%\n#%MDESC% Tagged.\ndef a '{ """Quoted.""" }'`, 'a');
  expect(object).toMatchObject({ visibility: 'hidden', doc: { summary: 'Quoted.' } });
});

test.each(['Returns 1 if..\n# Returns 0 otherwise.', '<n> must be a number', 'courtesy of rail.mac', 'From rail.mac'])(
  'the tagged text %j is shown, but is no summary',
  async (text) => {
    const { doc } = await readObject(`#%UU% <n>\n#%MDESC% ${text}\ndef a ''`, 'a');
    expect([doc?.summary, outline(doc).length]).toEqual(['', 1]);
  },
);

test('a long paragraph of prose in triple quotes gives its first sentence', async () => {
  const { doc } = await readSource(`"""\nSends the data away. ${'It is a long story. '.repeat(12)}\n"""\n`);
  expect(doc?.summary).toBe('Sends the data away.');
});

test('a backslash that stands alone between two words is text', async () => {
  const { doc } = await readObject(`#%UU%\n#%MDESC% Allows \\ and / in paths.\ndef a ''`, 'a');
  expect(doc?.summary).toBe('Allows \\ and / in paths.');
});
