import { describe, expect, it } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (code: string) => findBugs('usage-names-other-macro', code);
const macro = (name: string, usage: string, work = 'ct $1') =>
  `def ${name} '{ if ($# != 1) { eprint "${usage}"; exit }; ${work} }'\n`;

describe('usage-names-other-macro', () => {
  it.each([
    [macro('scan_b', 'Usage: scan_a time'), 'scan_a'],
    [macro('heat', 'Usage:\\tHeat level'), 'Heat'],
    [macro('heat', 'Usage: cool level') + macro('cool', 'Usage: cool level'), 'cool'],
    [macro('heat', 'usage: set_oven <level>'), 'set_oven'],
    [macro('heat_fast', 'Usage: heat level') + macro('heat', 'Usage: heat level'), 'heat'],
    ['def area(r) \'{ if (argc != 1) print "Usage: volume(r)" }\'', 'volume'],
  ])('finds %s', async (code, marked) => {
    const message = expect.stringContaining(`tells the user to type ${marked}.`);
    expect(await find(code)).toMatchObject([{ line: 1, marked, message }]);
  });

  it('offers the name of an alias that the message misspells', async () => {
    const [found] = await find(`${macro('_oven_v2', 'Usage: set_ovn level')}def set_oven '_oven_v2 $*'`);
    expect(found?.message).toContain('Write set_oven,');
  });

  it.each([
    ['its own name', macro('heat', 'Usage: heat level')],
    ['$0', macro('heat', 'Usage: $0 level')],
    ['its own name in a second form', macro('heat', 'Usage: heat_all or heat level')],
    ['arguments alone', macro('heat', 'Usage: heat_level')],
    ['a sentence', macro('heat', 'Usage: heating needs a level')],
    ['an alias', `${macro('heat_oven', 'Usage: heat level')}def heat 'warm $*'\ndef warm 'heat_oven $*'`],
    ['a wrapper', macro('heat_now', 'Usage: heat level', 'heat $1') + macro('heat', 'Usage: heat level')],
    ['an inner part', macro('_heat', 'Usage: heat level')],
    [
      'a variant to put in place of another',
      `${macro('save_raw', 'Usage: save n')}def save 'save_tif $*'\ndef save_tif ''`,
    ],
    ['help on another macro', 'def oven_info \'print "Usage: oven_set level"\''],
  ])('is quiet on %s', async (_, code) => {
    expect(await find(code)).toEqual([]);
  });
});
