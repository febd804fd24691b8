import { InvalidArgumentError, Option } from 'commander';
import { expandHome } from '#workspace';

/** The plugin's options, as commander hands them over. */
export interface Flags {
  include?: string[];
  exclude?: string[];
  batch?: string[];
  encoding?: string;
  commentStyles?: string[];
  entry?: string[];
  hardware?: string;
  showHidden?: boolean;
  showAnonymous?: boolean;
  showLaterComments?: boolean;
  order?: 'file' | 'alphabetical';
  inventory?: { file: string; url: string }[];
  ignoreReferences?: string[];
  title?: string;
  onBrokenReferences?: string;
  repositoryUrl?: string;
}

export const DEFAULT_TITLE = 'SPEC macros';

export const EXPORT_FORMATS = ['html', 'man', 'text', 'markdown', 'pdf', 'spec'] as const;

const collectGlob = (value: string, earlier: string[] = []): string[] => [...earlier, nonEmpty(value)];
export const collectPath = (value: string, earlier: string[] = []): string[] => [...earlier, path(value)];
export const collectOperand = (value: string, earlier: string[] = []): string[] => [...earlier, expandHome(value)];
export const collectList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((part) => nonEmpty(part.trim())),
];

/** An empty value is most often a shell variable that is not set. */
function nonEmpty(value: string): string {
  if (value === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

/** A shell leaves the `~` of `--out=~/site` as it is. */
export const path = (value: string): string => expandHome(nonEmpty(value));

export function numberUpTo(most: number, pattern = /^\d+$/): (value: string) => number {
  return (value) => {
    const number = Number.parseFloat(value);
    if (!pattern.test(value) || number > most) throw new InvalidArgumentError(`Give a number from 0 to ${most}.`);
    return number;
  };
}

export function webAddress(value: string): string {
  if (/^https?:\/\/\S+$/.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give an address that begins with http:// or https://.');
}

function inventory(value: string, earlier: Flags['inventory'] = []): Flags['inventory'] {
  const at = value.search(/=https?:/);
  if (at < 1) throw new InvalidArgumentError('Write it as objects.inv=https://example.org/macros/.');
  return [...earlier, { file: path(value.slice(0, at)), url: webAddress(value.slice(at + 1)) }];
}

function repositoryUrl(value: string): string {
  if (!value.includes('{path}')) throw new InvalidArgumentError('It must hold {path}.');
  return webAddress(value);
}

const group = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

export const readingFlags = (): Option[] =>
  group('What is read:', [
    new Option('--include <glob>', 'only these files; repeatable').argParser(collectGlob),
    new Option('--exclude <glob>', 'not these files or folders; repeatable').argParser(collectGlob),
    new Option('--batch <glob>', 'these are batch files, or after "!" are none; repeatable').argParser(collectGlob),
    new Option('--encoding <name>', 'for files that are not Unicode, such as shift_jis'),
    new Option('--comment-styles <list>', 'only these of rst,esrf,robodoc,plain').argParser(collectList),
    new Option('--entry <file>', 'a start-up file; repeatable, in the order of reading').argParser(collectPath),
    new Option('--hardware <file>', "SPEC's config file (default: the one in the tree)").argParser(path),
  ]);

export const showingFlags = (): Option[] =>
  group('What is shown:', [
    new Option('--show-hidden', 'also _names and ESRF %IU% macros'),
    new Option('--show-anonymous', 'with --show-hidden, also __names'),
    new Option('--show-later-comments', 'also the """ comments that document nothing'),
    new Option('--order <order>', 'of the entries of a file').choices(['file', 'alphabetical']),
  ]);

export const linkingFlags = (): Option[] =>
  group('Links:', [
    new Option('--inventory <file=url>', "another site's objects.inv, to link to; repeatable").argParser(inventory),
    new Option('--ignore-references <list>', 'names or globs that are not reported as broken').argParser(collectList),
  ]);

export const manualFlags = (): Option[] => [
  new Option('--title <text>', `the title of the manual (default: "${DEFAULT_TITLE}")`).argParser(nonEmpty),
  ...readingFlags(),
  ...showingFlags(),
  ...linkingFlags(),
  ...group('Links:', [
    new Option('--on-broken-references <action>', '(default: "warn")').choices(['ignore', 'log', 'warn', 'throw']),
  ]),
];

export const repositoryFlag = (): Option =>
  new Option('--repository-url <url>', "for a site: a file's address on its host, with {path} and {line}")
    .argParser(repositoryUrl)
    .helpGroup('Links:');

export const serverFlags = (): Option[] => [
  new Option('--port <number>', '(default: the first free one from 3000)').argParser(numberUpTo(65535)),
  new Option('--no-open', 'do not open a browser'),
];

export const siteFlags = (): Option[] => [
  new Option('--base-url <path>', 'the path that the site is served under').default('/'),
  ...manualFlags(),
  repositoryFlag(),
];
