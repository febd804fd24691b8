import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadProject } from '#workspace';
import { makeFolder } from '../../../../test/support/tree.js';
import { diffProjects } from './index.js';

const RUNS = { seed: 20_261_221, numRuns: 40 };

interface Macro {
  name: string;
  file: number;
  doc: string;
  /** How many arguments it reads. */
  count: number;
  isFunction: boolean;
  /** In each, a space stands for any white space, and `~` for any or none. */
  statements: string[];
}

const STATEMENTS = [
  'umv th 10',
  'umvr chi -0.5',
  'X~=~X~+~1',
  'epics_put(~"bl:shutter"~,~1~)',
  'if~(~X~>~2~)~{~sleep(~1~)~}',
  'for~(~i~=~0~;~i~<~3~;~i++~)~ct 1',
  'printf "%d\\n"~,~X',
  'print "done"~,~X',
  'ascan tth 0 1 10 1',
  "rdef hook \\'sleep(~2~)\\'",
  'cdef(~"user_precount"~,~"sleep(1);"~,~"key"~)',
];

const trees: fc.Arbitrary<Macro[]> = fc
  .array(
    fc.record({
      file: fc.nat(2),
      count: fc.nat(3),
      isFunction: fc.boolean(),
      statements: fc.array(fc.constantFrom(...STATEMENTS), { maxLength: 4 }),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((macros) =>
    macros.map((macro, index) => ({
      ...macro,
      name: `${index % 3 === 2 ? '_' : ''}macro${index}`,
      doc: `Does task number ${index}.`,
      statements: [`MARK~=~${100 + index}`, ...macro.statements],
    })),
  );

function definitionOf({ name, doc, count, isFunction, statements }: Macro): string {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const head = isFunction ? `${name}(~${numbers.map((number) => `a${number}`).join('~,~')}~)` : name;
  const reads = numbers.map((number) => `V${number}~=~${isFunction ? 'a' : '$'}${number}`);
  return `#: ${doc}\ndef ${head} '{\n${[...reads, ...statements].map((line) => `~${line}~\n`).join('')}}'\n\n`;
}

/** `spaces` chooses, in turn, the white space at each place that may have some. */
function filesOf(macros: Macro[], spaces = [0]): Record<string, string> {
  let turn = 0;
  const pick = (choices: string[]) => choices[spaces[turn++ % spaces.length] % choices.length];
  const textOf = (file: number) =>
    `global G${file}\n\n${macros
      .filter((macro) => macro.file === file)
      .map(definitionOf)
      .join('')}`
      .replace(/"[^"]*"|#.*|[ ~]|\n(?=~)/g, (found) => {
        if (found === '\n') return pick(['\n', '\n\n', ' \n\t\n']);
        return found.length > 1 ? found : pick(found === '~' ? ['', ' ', '\t', '   '] : [' ', '\t', '  ']);
      })
      .replaceAll('\n', pick(['\n', '\r\n']));
  return Object.fromEntries([0, 1, 2].map((file) => [`file${file}.mac`, pick(['', '\n\n']) + textOf(file)]));
}

async function kindsBetween(...states: Record<string, string>[]): Promise<string[]> {
  const folders = states.map((files) => makeFolder(files));
  try {
    const [old, now] = await Promise.all(folders.map((path) => loadProject({ path })));
    return diffProjects(old, now).map(({ name, change }) => `${name} ${change}`);
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true });
  }
}

const spacings = fc.array(fc.nat(11), { minLength: 1, maxLength: 30 });

test('a tree differs in nothing from itself, and from a copy with other white space', async () => {
  await fc.assert(
    fc.asyncProperty(trees, spacings, async (macros, spaces) => {
      expect(await kindsBetween(filesOf(macros), filesOf(macros))).toEqual([]);
      expect(await kindsBetween(filesOf(macros), filesOf(macros, spaces))).toEqual([]);
    }),
    RUNS,
  );
});

const withStatement = (macro: Macro, statement: string) => [{ ...macro, statements: [...macro.statements, statement] }];

/** What becomes of one macro, and all that is then reported. `@` is its name. */
const EDITS: Record<string, [edit: (macro: Macro) => Macro[], reported: string[]]> = {
  added: [(macro) => [macro, { ...macro, name: 'fresh', statements: ['FRESH~=~1'] }], ['fresh added']],
  removed: [() => [], ['@ removed']],
  renamed: [(macro) => [{ ...macro, name: 'fresh' }], ['fresh renamed']],
  moved: [(macro) => [{ ...macro, file: (macro.file + 1) % 3 }], ['@ moved']],
  usage: [(macro) => [{ ...macro, count: macro.count + 1 }], ['@ usage', '@ code']],
  effects: [(macro) => withStatement(macro, 'umv samz 1'), ['@ effects', '@ code']],
  code: [(macro) => withStatement(macro, 'Y~=~2'), ['@ code']],
  docs: [(macro) => [{ ...macro, doc: 'Does something else.' }], ['@ docs']],
};

test.each(Object.keys(EDITS))(
  'an edit of the kind "%s" is reported as that, whatever the white space',
  async (kind) => {
    const [edit, reported] = EDITS[kind];
    await fc.assert(
      fc.asyncProperty(trees, fc.nat(), spacings, async (macros, pick, spaces) => {
        const chosen = macros[pick % macros.length];
        const edited = macros.flatMap((macro) => (macro === chosen ? edit(macro) : macro));
        const found = await kindsBetween(filesOf(macros), filesOf(edited, spaces));
        expect(found).toEqual(reported.map((each) => each.replace('@', chosen.name)));
      }),
      RUNS,
    );
  },
);
