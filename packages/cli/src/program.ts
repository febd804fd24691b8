import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { expandHome } from '#workspace';
import * as flag from './flags.js';
import { explainFailure } from './usage-error.js';

const PATHS = ['<path...>', 'folders of macros, or single files'] as const;

interface CommandDefinition {
  summary: string;
  operands: (readonly [string, string])[];
  options: Option[];
  examples: string[];
  /** Each command is loaded when it is called, so that none pays for the libraries of another. */
  load(): Promise<(...values: never[]) => Promise<number>>;
}

const COMMANDS: Record<string, CommandDefinition> = {
  start: {
    summary: 'preview the manual on localhost, following each save',
    operands: [PATHS],
    options: [
      ...flag.serverFlags(),
      new Option('--poll', 'look for changes every second, as a network disk needs'),
      ...flag.siteFlags(),
    ],
    examples: ['start ~/macros'],
    load: async () => (await import('./commands/start.js')).start,
  },
  build: {
    summary: 'write the manual as a static web site',
    operands: [PATHS],
    options: [
      new Option('-o, --out <dir>', 'where to write it').argParser(flag.path).makeOptionMandatory(),
      new Option('--url <url>', 'the server that will hold it, such as https://example.org').argParser(flag.webAddress),
      ...flag.siteFlags(),
    ],
    examples: ['build ~/macros --out site', 'build ~/macros --out public --base-url /macros/ --title "Sector 9"'],
    load: async () => (await import('./commands/build.js')).build,
  },
  serve: {
    summary: 'show a built site on localhost',
    operands: [['<dir>', 'the folder that "specdoc build" wrote']],
    options: flag.serverFlags(),
    examples: ['serve site'],
    load: async () => (await import('./commands/serve.js')).serve,
  },
  show: {
    summary: "print a macro's usage, docs, location and callers",
    operands: [
      ['<name>', 'a macro, variable, chain, file, motor, counter or PV'],
      ['[path...]', 'where to look (default: $SPECDOC_PATH, or else this folder)'],
    ],
    options: [new Option('--source', 'also print its code'), ...flag.readingFlags(), ...flag.showingFlags()],
    examples: ['show gap_to ~/macros', 'show slits.mac'],
    load: async () => (await import('./commands/show.js')).show,
  },
  check: {
    summary: 'report faults in macro files and pages',
    operands: [['[path...]', 'folders, macro and batch files, and .rst, .md or .mdx pages']],
    options: [
      new Option('--format <format>', 'of the findings').choices(['text', 'json', 'github', 'gitlab']).default('text'),
      new Option('--rule <id=level>', 'off, info, warning or error; repeatable').argParser(flag.collectList),
      new Option('--style', "also apply the style guide's rules"),
      new Option('--strict', 'raise syntax errors and bugs in the code from info to warning'),
      new Option('--fail-on <level>', 'the least that exits 1')
        .choices(['info', 'warning', 'error'])
        .default('warning'),
      new Option('--macros <dir>', 'macros to check against; repeatable (default for files: $SPECDOC_PATH)').argParser(
        flag.collectPath,
      ),
      new Option('--baseline <file>', 'leave out the findings that this file knows').argParser(flag.path),
      new Option('--write-baseline <file>', 'store the findings in this file, as known')
        .argParser(flag.path)
        .conflicts('baseline'),
      new Option('--coverage', 'list what is undocumented, file by file'),
      new Option('--min-coverage <percent>', 'exit 1 if fewer macros are documented').argParser(
        flag.numberUpTo(100, /^\d+(?:\.\d+)?%?$/),
      ),
      new Option('--list-rules', 'print every rule, and stop'),
      ...flag.readingFlags(),
      ...flag.showingFlags().slice(0, 3),
      ...flag.linkingFlags(),
    ],
    examples: [
      'check macros docs',
      'check night.do --macros ~/macros',
      'check macros --strict --baseline specdoc-baseline.json',
      "check macros --style --rule 'rst-*=off' --min-coverage 80",
    ],
    load: async () => (await import('./commands/check.js')).check,
  },
  diff: {
    summary: 'report what has changed between two states of the macros, and what that breaks',
    operands: [
      ['<old>', 'a folder, a file, or a git tag, branch or commit'],
      ['<new>', 'the same'],
      ['[folder]', 'the folder or bare repository that git refs are read from (default: this folder)'],
    ],
    options: [
      new Option('--format <format>', 'of the report').choices(['text', 'markdown', 'json']).default('text'),
      new Option('--source', 'also print the changed lines'),
      ...flag.readingFlags(),
    ],
    examples: ['diff macros-2025 macros', 'diff run-2025-1 macros --source', 'diff main HEAD macros --format markdown'],
    load: async () => (await import('./commands/diff.js')).diff,
  },
  export: {
    summary: 'write the manual for reading without a web server',
    operands: [PATHS],
    options: [
      new Option('--format <format>', 'of the manual').choices(flag.EXPORT_FORMATS).makeOptionMandatory(),
      new Option('-o, --out <dir>', 'where to write it').argParser(flag.path).makeOptionMandatory(),
      new Option('--paper <size>', 'for a PDF').choices(['a4', 'letter']).default('a4'),
      new Option('--browser <program>', 'prints the PDF (default: the Chromium on PATH)').argParser(flag.path),
      ...flag.manualFlags(),
      flag.repositoryFlag(),
    ],
    examples: [
      'export ~/macros --format html --out manual',
      'export ~/macros --format spec --out ~/spec-help',
      'export ~/macros --format man --out ~/man/man7',
    ],
    load: async () => (await import('./commands/export.js')).exportManual,
  },
  scaffold: {
    summary: 'turn the declarations of a page into macro skeletons',
    operands: [['<page...>', '.md, .mdx or .rst pages']],
    options: [
      new Option('-o, --out <file>', 'a new file to write (default: standard output)').argParser(flag.path),
      ...flag.readingFlags().filter(({ long }) => long === '--encoding'),
    ],
    examples: ['scaffold design.md --out slits.mac'],
    load: async () => (await import('./commands/scaffold.js')).scaffold,
  },
  json: {
    summary: 'print the whole model as JSON',
    operands: [PATHS],
    options: [new Option('--pretty', 'indent it'), ...flag.readingFlags(), ...flag.showingFlags()],
    examples: ["json ~/macros | jq '.files[].objects[].name'"],
    load: async () => (await import('./commands/json.js')).json,
  },
};

const examplesHelp = (examples: string[]): string =>
  `\nExample${examples.length > 1 ? 's' : ''}:\n${examples.map((example) => `  specdoc ${example}`).join('\n')}`;

function createProgram(onExit: (code: number) => void): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  const program = new Command('specdoc')
    .description('A manual for a folder of SPEC macros. Exit 0 is clean, 1 is findings, 2 is a wrong call.')
    .version(version)
    .showHelpAfterError('Add --help to see how to call it.')
    .addHelpText('after', examplesHelp(['start ~/macros', 'check --help']))
    // An error quotes the wrong argument, which may be a file's name with control characters in it.
    .configureOutput({ outputError: (text, write) => write(text.replace(/(?!\n)\p{Cc}/gu, '?')) })
    .exitOverride();
  for (const [name, { summary, operands, options, examples, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary).addHelpText('after', examplesHelp(examples));
    for (const [operand, meaning] of operands) {
      if (operand.includes('...')) command.argument(operand, meaning, flag.collectOperand);
      else command.argument(operand, meaning, expandHome);
    }
    for (const option of options) command.addOption(option);
    command.action(async (...values) => onExit(await (await load())(...(values as never[]))));
  }
  return program;
}

/** Runs one call, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  let exitCode = 0;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { say } = await import('./terminal.js');
    say(explainFailure(error));
    return 2;
  }
}
