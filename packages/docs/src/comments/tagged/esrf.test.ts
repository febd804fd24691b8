import { describe, expect, test } from 'vitest';
import { outline, readObject, readSource, readSummaries } from '../../../../../test/support/docs.js';

const PARK = "def park 'umv $1 0'\n";
const parkWith = (comment: string) => readObject(`${comment}\n${PARK}`, 'park');
const textOf = async (text: string) => outline((await parkWith(`#%UU%\n#%MDESC% ${text}`)).doc);

describe('a summary', () => {
  test.each([
    '#%MDESC% \\\n# Drive the \\\n# motor home.',
    '#%MDESC% Drive the motor %BR%\n# home. %BR% Then wait.',
    '#%MDESC% Drive the motor<br>home.',
    '#%uu% <motor> %mdesc% Drive the <b>motor</b> home.',
    '#%UU%\n#%MDESC% %B%park%B% <motor> %BR% Drive the motor home.',
    '#%UU%\n#%MDESC%\n# park motor\n# Drive the motor home.',
    '#%UU%\n#%MDESC% <motor> [<speed>]\n# Drive the motor home.',
    '#%UU%\n#%MDESC% %PRE% park <motor> %PRE% Drive the motor home.',
    '#%UU%\n#%MDESC% %B%park%B% - Drive the motor home.',
    '#%UU% <motor> - Drive the motor home.',
    '#%UU% motor\n#%MDESC%\n# motor : its mnemonic,\n#   or its number\n# Drive the motor home.',
    '#%UU%\n#%MDESC% %DL% %DT% park <motor> %DD% Drive the motor home. %XDL%',
    '#%UU%\n#%MDESC% Drive the motor home.\nHOME["x"] = 0\nglobal AT_REST',
    '#%IU%\n\n# Drive the motor home.',
  ])('%j', async (comment) => {
    expect((await parkWith(comment)).doc?.summary).toBe('Drive the motor home.');
  });

  test('is the text beside the tag, if that is more than its arguments', async () => {
    expect(await parkWith('#%IU% drives one motor home')).toMatchObject({
      doc: { summary: 'drives one motor home' },
      usage: { lines: [] },
    });
  });

  test('is not a note on a parameter', async () => {
    expect((await parkWith('#%UU% <motor>\n#%MDESC%\n#%BR% %B%motor%B% : its mnemonic')).doc?.summary).toBe('');
  });

  test.each([
    '#%TITLE% %B%STAGE.MAC%B%\n#%NAME% Moves the stage.',
    '#%NAME% OLDSTAGE\n#%DESCRIPTION% Moves the stage.',
    '#%NAME% %B%stage.mac%B% - Moves the stage.',
    '#%NAME% park, leave - Moves the stage.',
    '#%TITLE% STAGE.MAC Moves the stage.',
    '#%TITLE% stage.mac\n#%DESCRIPTION%\n\n# Moves the stage.\n\n#%END%',
  ])('of a file: %j', async (header) => {
    expect((await readSource(`${header}\n\n${PARK}`)).doc?.summary).toBe('Moves the stage.');
  });
});

test('a synopsis is the usage', async () => {
  const { usage } = await parkWith('#%UU%\n#%MDESC%\n# park <motor>\n# park all\n#%BR% Drive it home.');
  expect(usage).toMatchObject({ lines: ['park <motor>', 'park all'], source: 'docs' });
});

test.each([
  ['Type \\"go\\ home\\" &lt;now&gt;.', ['Type "go home" <now>.']],
  ['Ends with "\\0" or \\033 in C:\\temp.', ['Ends with "\\0" or \\033 in C:\\temp.']],
  ['Moves <a> to <b> by <dt>.', ['Moves <a> to <b> by <dt>.']],
  ['See <a href="https://example.org/x">this</a>.', ['See this (link(https://example.org/x)).']],
  ['Modes: <ul><li>fast<li>slow</ul>', ['Modes:', 'list(listItem(fast)|listItem(slow))']],
  ['Never %B%closed here.', ['Never closed here.']],
  ['Ports:\n#A\\0\\0\\0B %BR%\n#1\\0\\0\\02', ['Ports:', 'text(A   B\n1   2)']],
  ['Wiring:\n# +---+\n# | a |--> b\n# +---+', ['Wiring:', 'text(+---+\n| a |--> b\n+---+)']],
  ['Wiring:\n#   pump\n#    |\n#   gauge', ['Wiring:', 'text(pump\n |\ngauge)']],
  ['Parks.\n#%SETUP% %DL% %DT% %DD% %XDL%\n#%BUGS% -', ['Parks.']],
  [
    '%DL% %DT% The motor is driven home\n# and is then switched off. %XDL%',
    ['The motor is driven home and is then switched off.'],
  ],
])('text: %j', async (text, blocks) => {
  expect(await textOf(text)).toEqual(blocks);
});

test.each([
  '%DL%\n#%DT% fast\n#%DD% At once.\n#\n# Then it waits.',
  '%DL%\n#%DT% fast\n#%DD% At once.\n#%DL%\n# Then it waits.',
  '%DL%\n#%DT% fast\n#   At once.\n#%XDL% Then it waits.',
  '%DT% fast : At once.\n#\n# Then it waits.',
])('a list ends before the text after it: %j', async (text) => {
  const list = 'definitionList(definitionItem(definitionTerm(fast)|definitionBody(At once.)))';
  expect(await textOf(text)).toEqual([list, 'Then it waits.']);
});

describe('several macros under tags', () => {
  const BOTH = `def leave 'umv $1 9'\n${PARK}`;

  test.each([
    '#%UU%\n#%MDESC% Drive out.\n#%UU%\n#%MDESC% Drive home.',
    '#%UU% park\n#%MDESC% Drive home.\n#%UU% leave\n#%MDESC% Drive out.',
  ])('%j', async (comment) => {
    expect(await readSummaries(`${comment}\n${BOTH}`)).toEqual({ leave: 'Drive out.', park: 'Drive home.' });
  });

  test('one block is shared only by the macros that it names together', async () => {
    expect((await readSummaries(`#%MDESC% Use leave and park to move.\n${BOTH}`)).park).toBe(
      'Use leave and park to move.',
    );
    expect((await readSummaries(`#%MDESC% Undo a park.\n${BOTH}`)).park).toBeNull();
  });
});

describe("the header's list", () => {
  const listed = (list: string, comment = '') => parkWith(`#%EXAMPLE%\n#${list}\n#%END%\n\nglobal X\n${comment}`);

  test.each([
    '%DL% %DT% park <motor> %DD% Drives it home. %XDL%',
    '%DL% %DT% park sx %DD% Parks sx. %DT% %B%park%B% %DD% Drives it home.',
    '%DT% park sx %DD% Drives it home.',
    '%DT% park [motor]\n#   Drives it home.',
    '%UL% %LI% park <motor> : Drives it home. %XUL%',
    '%LI% %B%park%B% Drives it home.',
    '%LI% park %BR% Drives it home.',
  ])('%j', async (list) => {
    expect((await listed(list)).doc?.summary).toBe('Drives it home.');
  });

  test("fills an empty description, but does not replace a macro's own", async () => {
    const list = '%DT% park <motor> %DD% Drives it home.';
    expect(await listed(list, '#%IU%\n#%MDESC%')).toMatchObject({
      doc: { summary: 'Drives it home.' },
      usage: { lines: ['park <motor>'] },
      visibility: 'hidden',
    });
    for (const own of ['#%MDESC% Move to zero.', '# Move to zero.'])
      expect((await listed(list, own)).doc?.summary).toBe('Move to zero.');
  });

  test('an example that mentions its values stays an example', async () => {
    const { doc } = await listed('%DT% park sx %DD% Drives sx home.');
    expect([doc?.summary, ...outline(doc)]).toEqual(['', 'Example(spec(park sx)|Drives sx home.)']);
  });
});
