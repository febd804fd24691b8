import { describe, expect, test } from 'vitest';
import { outline, readObject, readSource, readSummaries } from '../../../../../test/support/docs.js';

const PARK = "def park 'umv $1 0'\n";

describe('ESRF tags', () => {
  test.each([
    '#%UU% <motor>\n#%MDESC% Drive it home.\n',
    '##%UU%  <motor>\n#%MDESC%\n#  Drive it home.\n#\n\n\n',
    '#%UU <motor>\n#%MDESC Drive it home. <BR>\n',
    '# %uu% park <motor>\n#%DESC% Drive it %B%home%B%.\n',
    '#%UU% <motor> %MDESC% Drive it home.\n',
    '#%UU% <motor>\n# Drive it home.\n',
    '#%UU% <motor>\n#%MDESC% Drive it home.\nglobal AT_REST\n',
  ])('%j', async (comment) => {
    expect(await readObject(comment + PARK, 'park')).toMatchObject({
      doc: { style: 'esrf', summary: 'Drive it home.' },
      usage: { lines: ['park <motor>'], source: 'docs' },
      visibility: 'public',
    });
  });

  test.each(['#%IU%', '#%UI%', '#%IU$'])('%s hides a macro, even one with no description', async (tag) => {
    expect(await readObject(`${tag}\n#%MDESC%\n${PARK}`, 'park')).toMatchObject({ visibility: 'hidden', doc: null });
  });

  test('a parameter list that no longer fits is replaced by the signature', async () => {
    const usage = async (list: string) => (await readObject(`#%IU% ${list}\ndef f(a, b) '{}'`, 'f')).usage;
    expect(await usage('(low, high)')).toMatchObject({ lines: ['f(low, high)'], source: 'docs' });
    expect(await usage('(low)')).toMatchObject({ lines: [], source: 'signature' });
  });

  test('the block of a commented-out macro does not pass to the next', async () => {
    expect(await readSummaries(`#%IU%\n#%MDESC% Drive out.\n#def leave ''\n\n${PARK}`)).toEqual({ park: null });
  });

  test('the header gathers its sections from both ends of the file', async () => {
    const { doc } = await readSource(`#%TITLE% STAGE.MAC
#%NAME% Sample stage
#%DESCRIPTION% It moves the
# sample%BR%and %B%holds it%B%.
#%UL%

#%LI% fast %UL% %LI% very %XUL%
#%LI% quiet
#%XUL%
#%EXAMPLE%
#%DL% %DT% park sx %DD% parks sx %XDL%
#%PRE%
#  a   b
#   1   2
#%PRE%
#%END%
# not shown
${PARK}#%MACROS%
#%LOG% first version
#%AUTHOR% K. Lind, $Revision: 2 $
`);
    expect(doc?.summary).toBe('Sample stage');
    expect(outline(doc)).toEqual([
      'Sample stage',
      'It moves the sample\nand strong(holds it).',
      'list(listItem(fast|list(listItem(very)))|listItem(quiet))',
      'Example(definitionList(definitionItem(definitionTerm(park sx)|definitionBody(parks sx)))|text(a   b\n 1   2))',
      'Change log, folded(text(first version))',
      'Author(K. Lind)',
    ]);
  });
});

describe('ROBODoc', () => {
  test.each([
    ['#%+M* stage/park, stage_park', '#%-'],
    ['#****f* stage/park, stage_park', '#***'],
  ])('%s is attached by name', async (opening, closing) => {
    const text = `${opening}\n# USAGE\n#   > park <motor>\n#\n# SUMMARY\n#   Drive it home.\n${closing}
def other ''\ndef stage_park 'park $*'\n${PARK}`;
    expect(await readSummaries(text)).toEqual({ other: null, stage_park: 'Drive it home.', park: 'Drive it home.' });
    const { doc, usage } = await readObject(text, 'park');
    expect(outline(doc)).toEqual(['Drive it home.', 'Usage(usage(park <motor>))']);
    expect(usage?.lines).toEqual(['park <motor>']);
  });

  test('a header, and an internal macro', async () => {
    const { doc, objects } = await readSource(`#%+H* common/stage
# NAME
#   stage.mac
# DESCRIPTION
#   Sample stage.
# COPYRIGHT
#   The Institute
#%-
#%+iM* stage/park
# NAME
#   park -- drive it home
#%-
${PARK}`);
    expect(outline(doc)).toEqual(['Sample stage.', 'Copyright, folded(The Institute)']);
    expect(objects[0]).toMatchObject({ visibility: 'hidden', doc: { style: 'robodoc', summary: 'drive it home' } });
  });

  test('a row of stars before a title opens no block', async () => {
    const { doc } = await readObject(`print 0\n#****** Stage\n#-------------\n# Drive it home.\n${PARK}`, 'park');
    expect(doc).toMatchObject({ style: 'plain', summary: 'Drive it home.' });
  });
});
