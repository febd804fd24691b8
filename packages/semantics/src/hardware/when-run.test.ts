import { expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { whenRun } from './when-run.js';

async function phrases(code: string, config = ''): Promise<(string | null)[]> {
  const project = await loadTree({ 'a.mac': code, config });
  return project.files.flatMap(({ objects }) => objects.map((object) => whenRun(project, object)));
}

test('says when a hook runs, and a piece of it, but not a call that deletes a piece', async () => {
  const code = `def user_premove 'p 1'
cdef("measure0", "p 2;", "k")
cdef("measure0", "", "k", "delete")
def constructor 'p 3'`;
  expect(await phrases(code)).toEqual(['just before a move starts', 'at each scan point, before counting', null, null]);
});

const OVEN = `def oven_cmd(mne, key, p1) '{ if (key == "position") return 1 }'
def oven_par(mne, key, action) '{ return 0 }'
def send_cmd(line, text) '{ ser_put(line, text) }'`;

test('is certain of macro hardware that the config file names', async () => {
  const motors = ['t1', 't2'].map((name, at) => `MOT00${at} = MAC_MOT:0/${at} 1 1 1 1 0 1 0 0x003 ${name} Oven`);
  expect(await phrases(OVEN, ['PSE_MAC_MOT = oven 2', ...motors].join('\n'))).toEqual([
    'for each command to the macro motors t1 and t2',
    'to get or set a parameter of the macro motors t1 and t2',
    null,
  ]);
});

test('without a config file, goes by the body and says that it does', async () => {
  expect(await phrases(OVEN)).toEqual([
    'for each command to macro hardware, if the config file names the controller oven',
    'to get or set a parameter of macro hardware, if the config file names the controller oven',
    null,
  ]);
});
