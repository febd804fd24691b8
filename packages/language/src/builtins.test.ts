import { expect, it } from 'vitest';
import { ALL_BUILTINS, argumentsOf, BUILTINS, lacksWords } from './builtins.js';
import type { Builtin } from './types.js';

const namesWhere = (test: (builtin: Builtin) => unknown): string[] => ALL_BUILTINS.filter(test).map(({ name }) => name);

const MOVE_OR_SCAN = /^(?:[a-z\d]*(?:scan|mesh|circle|radial)|u?(?:mv[rd]?2?|br|mk|an))$/i;

function movesOrScans({ name, kind, role, effect, startsMove }: Builtin): boolean {
  if (kind !== 'standard-macro' || startsMove || name === 'getscan') return false;
  return MOVE_OR_SCAN.test(name) || [role, effect?.action].some((it) => it === 'move' || it === 'scan');
}

it('has each name in one row', () => {
  expect(namesWhere((builtin) => BUILTINS.get(builtin.name) !== builtin)).toEqual([]);
});

it('gives every move and scan a usage', () => {
  expect(namesWhere((builtin) => movesOrScans(builtin) && !builtin.usage)).toEqual([]);
});

it('gives every move and scan an effect, except the scans of temperature and time', () => {
  const without = namesWhere((builtin) => movesOrScans(builtin) && !builtin.effect);
  expect(without).toEqual(['tscan', 'dtscan', 'loopscan', 'timescan']);
});

it('says which motors each effect on motors has', () => {
  const hasMotors = ({ effect, uses }: Builtin) =>
    effect?.motors || [uses?.first, uses?.repeated].flat().includes('motor');
  expect(namesWhere((builtin) => builtin.effect?.kind === 'motor' && !hasMotors(builtin))).toEqual([]);
});

it('derives the uses of arguments from the usage', () => {
  expect(argumentsOf('umv')).toEqual({ first: [], repeated: ['motor', 'value'] });
  expect(argumentsOf('dmesh')?.first.flatMap((use, index) => (use === 'motor' ? index + 1 : []))).toEqual([1, 5]);
  expect(argumentsOf('hklmesh')).toBeUndefined();
});

it('counts optional and repeated words', () => {
  expect(BUILTINS.get('loopscan')?.usage).toMatchObject({ words: '<points> [<time>] [<sleep>]', least: 1, most: 3 });
  const usage = BUILTINS.get('mv')?.usage;
  expect([0, 1, 2, 3, 4].filter((count) => usage && lacksWords(usage, count))).toEqual([0, 1, 3]);
});

it("links to a name's own help page, to a shared one, or to the manual", () => {
  expect(['mv', 'umv', 'epics_get', 'ascan'].map((name) => BUILTINS.get(name)?.url)).toEqual([
    'https://certif.com/spec_help/mv.html',
    null,
    'https://certif.com/spec_help/epics.html',
    'https://certif.com/spec_manual/mac_3_9_2.html',
  ]);
});
