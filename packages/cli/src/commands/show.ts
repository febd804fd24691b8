import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { parseSignature } from '#docs';
import { BUILTINS } from '#language';
import { groupBy } from '#queries';
import {
  createRenderContext,
  describeChain,
  describeDevices,
  describeFile,
  describeObject,
  lowerTree,
  NO_ADDRESSES,
  nameRelations,
  type RenderContext,
  withMain,
  writeRelations,
} from '#render';
import {
  chainNamed,
  definitionsNamed,
  didYouMean,
  fileAt,
  hardwareOf,
  isDefinition,
  isMacroKind,
  nearNames,
  objectsNamed,
  type Project,
  type SpecObject,
} from '#semantics';
import type { Flags } from '../flags.js';
import { createShellNamer, foldersInEnvironment, readMacros } from '../input.js';
import { print } from '../output/stdout.js';
import { hasColour, say } from '../terminal.js';
import { UsageError } from '../usage-error.js';
import { toText } from '../write/text.js';

const MAX_WIDTH = 100;
const MAX_SUGGESTIONS = 6;

const sentence = (value: string): RootContent => ({ type: 'paragraph', children: [{ type: 'text', value }] });
const source = (value: string): RootContent[] => [sentence('Source:'), { type: 'code', value }];

/** Macros come first, led by the one in force. A variable appears once for each file, and a local only if the name means nothing else. */
function entriesNamed(project: Project, name: string): { main: SpecObject; all: SpecObject[] }[] {
  const all = objectsNamed(project, name);
  const macros = definitionsNamed(project, name).filter(isDefinition);
  const variables = all.filter(({ kind }) => !isMacroKind(kind));
  const shared = variables.filter(({ kind }) => kind !== 'local');
  const byFile = groupBy(shared.length + macros.length > 0 ? shared : variables, ({ file }) => file);
  return [...macros.map((macro) => [macro]), ...byFile.values()].flatMap(withMain);
}

function describeName(context: RenderContext, name: string, withSource: boolean): RootContent[] {
  const { project } = context;
  const nameOf = createShellNamer(project);

  const chain = chainNamed(project, name);
  const blocks = [
    ...entriesNamed(project, name).flatMap(({ main, all }) => [
      ...describeObject(context, main, { depth: 3, path: nameOf(main.file), declarations: all }),
      ...(withSource ? source(fileAt(project, main.file)?.text.slice(main.start, main.end) ?? '') : []),
    ]),
    ...(chain ? describeChain(context, chain, 3) : []),
  ];
  if (blocks.length > 0) return blocks;

  for (const page of project.pages) {
    visit(page.tree, 'specDeclaration', (node) => {
      if (node.name !== name) return;
      const options = { scope: context.resolver.scopeOf(page), idPrefix: '', headingShift: 2 };
      const place = `${nameOf(page.path)}:${node.position?.start.line ?? 1}`;
      blocks.push(...lowerTree(context, { type: 'root', children: [node] }, options));
      blocks.push(sentence(`Declared at ${place}. No macro file here defines it.`));
    });
  }
  const builtin = BUILTINS.get(name);
  if (!builtin || blocks.length > 0) return blocks;
  return [
    sentence(`${name} is part of SPEC itself.${builtin.url ? ` See ${builtin.url}` : ''}`),
    ...writeRelations(nameRelations(context, 'builtin', name)),
  ];
}

function suggestions(project: Project, wanted: string): string[] {
  const names = new Set([
    ...project.files.flatMap(({ path, objects }) => [path.replace(/.*\//s, ''), ...objects.map(({ name }) => name)]),
    ...hardwareOf(project).map(({ mnemonic }) => mnemonic),
  ]);
  const lower = wanted.toLowerCase();
  const holding = [...names].filter((name) => name.toLowerCase().includes(lower)).sort((a, b) => a.length - b.length);
  return [...new Set([...nearNames(wanted, names), ...holding])].slice(0, MAX_SUGGESTIONS);
}

export async function show(wanted: string, given: string[], flags: Flags & { source?: boolean }): Promise<number> {
  if (!wanted.trim()) throw new UsageError('The name is empty. Name a macro, as in "specdoc show ascan".');
  const paths = [given, foldersInEnvironment()].find(({ length }) => length > 0) ?? ['.'];
  const project = await readMacros(paths, flags);
  const context = createRenderContext(project, NO_ADDRESSES, { linksNames: false });
  const name = parseSignature(wanted).name || wanted;
  const nameOf = createShellNamer(project);
  const blocks = project.files
    .filter(({ path }) => `/${path}`.endsWith(`/${wanted}`) || nameOf(path) === wanted)
    .flatMap((file) => [...describeFile(context, file, { depth: 1 }), ...(flags.source ? source(file.text) : [])])
    .concat(describeName(context, name, flags.source === true), describeDevices(context, wanted));
  if (blocks.length === 0) {
    const remedy = didYouMean(suggestions(project, name), 'Check the name and the path.');
    say(`specdoc: Nothing in ${paths.map((path) => `"${path}"`).join(' or ')} is called "${name}". ${remedy}`);
    return 1;
  }
  const width = Math.min(MAX_WIDTH, process.stdout.columns || 80);
  await print([toText(blocks, { width, colour: hasColour(process.stdout) })]);
  return 0;
}
