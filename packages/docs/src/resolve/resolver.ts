import { posix } from 'pathe';
import { getOrAdd } from '#queries';
import {
  allFolders,
  type DeviceRole,
  definitionsNamed,
  definitionsOf,
  didYouMean,
  isDefinition,
  nearNames,
  type Project,
  type ProsePage,
  type Reference,
  type SourceFile,
  winnerOf,
} from '#semantics';
import { DEVICE_ROLES, indexDevices, isDeviceRole, mayNameDevice } from './devices.js';
import { indexNames, type NameKind } from './name-index.js';
import { indexPaths } from './paths.js';
import { pageScope } from './scope.js';
import { parseSignature } from './signature.js';
import type { Failure, Resolver, ResolverOptions, Scope, Target } from './types.js';

const NOUNS: Record<NameKind | DeviceRole, string> = {
  def: 'macro',
  rdef: 'macro',
  cdef: 'macro',
  global: 'global',
  local: 'local',
  constant: 'constant',
  array: 'array',
  macro: 'macro',
  variable: 'variable',
  any: 'macro or variable',
  motor: 'motor',
  counter: 'counter',
  pv: 'PV',
};

const NO_SCOPE: Scope = {};

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(' or ');
const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
const mismatch = (problem: string): Failure => ({ cause: 'mismatch', problem });

/** `otherwise` is the remedy where there are no near names to suggest. */
function missing(noun: string, name: string, near: string[], otherwise: string): Failure {
  const problem = `There is no ${noun} "${name}". ${didYouMean(near, otherwise)}`;
  return { cause: near.length > 0 ? 'near-name' : 'unknown', problem };
}

function diagnosePath(noun: string, target: string, matches: { path: string }[], all: { path: string }[]): Failure {
  const paths = (items: { path: string }[]): string[] => items.map(({ path }) => path);
  if (matches.length > 1) {
    return mismatch(`Several ${noun}s end in "${target}". Write ${quoted(paths(matches).slice(0, 5))}.`);
  }
  const stem = (path: string): string => posix.parse(path).name;
  const near = [stem(target), ...nearNames(stem(target), new Set(paths(all).map(stem)))];
  const suggestions = near.flatMap((name) => paths(all).filter((path) => stem(path) === name)).slice(0, 3);
  return missing(noun, target, suggestions, 'Check the path, and the options "path" and "exclude".');
}

export function createResolver(project: Project, options: ResolverOptions = {}): Resolver {
  const names = indexNames(project, options);
  const paths = indexPaths(project);
  const devices = indexDevices(project);

  // A name may have thousands of definitions to choose from, and as many references.
  const answers = new WeakMap<Scope, Map<string, Target | null>>();
  function resolve(reference: Reference, scope: Scope = NO_SCOPE): Target | null {
    const known = getOrAdd(answers, scope, () => new Map<string, Target | null>());
    const key = JSON.stringify([reference.kind, reference.target, reference.file]);
    if (!known.has(key)) known.set(key, find(reference, scope));
    return known.get(key) ?? null;
  }

  function find({ kind, target, file }: Reference, scope: Scope): Target | null {
    if (kind === 'label') return paths.label(target, scope);
    if (isDeviceRole(kind)) return devices.find(kind, target);
    if (kind === 'page' || kind === 'file') {
      const source = kind === 'file' && only(paths.files(target, scope));
      if (source) return { type: 'file', file: source };
      const page = only(paths.pages(target, scope));
      if (page) return { type: 'page', page, anchor: '', title: page.title };
      const folder = only(paths.folders(target, scope));
      return folder ? { type: 'folder', folder } : null;
    }
    const { name } = parseSignature(target);
    if (file === undefined) return names.find(kind, name, scope);
    return only(paths.files(file, scope).flatMap(({ path }) => names.findIn(kind, name, path) ?? [])) ?? null;
  }

  /** The failure for a name that a motor, a counter or a PV has, when the role asks for something else. */
  function otherDevice(noun: string, name: string): Failure | null {
    const kind = DEVICE_ROLES.find((role) => devices.find(role, name));
    return kind ? mismatch(`There is no ${noun} "${name}". It is a ${NOUNS[kind]}: use that role.`) : null;
  }

  function diagnoseDevice(kind: DeviceRole, name: string): Failure {
    const source = project.hardware.file ? '' : " give SPEC's config file,";
    const remedy = `Correct the name,${source} or add it to "ignoreReferences".`;
    return otherDevice(NOUNS[kind], name) ?? missing(NOUNS[kind], name, nearNames(name, devices.known(kind)), remedy);
  }

  function diagnose({ kind, target, file }: Reference, scope: Scope = {}): Failure {
    if (kind === 'file') return diagnosePath('macro file', target, paths.files(target, scope), project.files);
    if (kind === 'page') return diagnosePath('page', target, paths.pages(target, scope), project.pages);
    if (isDeviceRole(kind)) return diagnoseDevice(kind, target);
    if (kind === 'label') {
      return missing('label', target, nearNames(target, paths.labels()), `Put ".. _${target}:" above its section.`);
    }
    const name = parseSignature(target).name || target;
    const defined = definitionsNamed(project, name);
    if (file !== undefined) {
      const files = paths.files(file, scope);
      if (files.length !== 1) return diagnosePath('macro file', file, files, project.files);
      if (names.find(kind, name, scope) && defined.length > 0) {
        const definingFiles = [...new Set(defined.map((object) => object.file))].slice(0, 3);
        return mismatch(`"${name}" is not defined in "${file}". ${didYouMean(definingFiles)}`);
      }
    }
    const [other] = defined;
    if (other) return mismatch(`There is no ${NOUNS[kind]} "${name}". It is a ${other.kind}: use that role.`);
    const remedy = 'Correct the name, declare it, or add it to "ignoreReferences".';
    const device = mayNameDevice(project, name) ? otherDevice(NOUNS[kind], name) : null;
    return device ?? missing(NOUNS[kind], name, nearNames(name, names.known(kind)), remedy);
  }

  const resolveEmbed: Resolver['resolveEmbed'] = ({ kind, target, file }, scope = {}) => {
    if (kind === 'file') {
      const files = paths.files(target, scope);
      return files.length === 1 ? { files } : diagnose({ kind, target }, scope);
    }
    if (kind === 'folder') {
      const matches = paths.folders(target, scope);
      const folder = only(matches);
      if (!folder) return diagnosePath('folder', target, matches, allFolders(project.root));
      // A folder that holds only other folders shows their files.
      return { files: folder.files.length > 0 ? folder.files : allFolders(folder).flatMap(({ files }) => files) };
    }
    // The page's own declarations have no code to show, so its scope is left out.
    const reference: Reference = { kind: 'any', target, file };
    const found = resolve(reference, file === undefined ? {} : scope);
    if (found?.type === 'object') {
      // A link leads to the definition in force, but an embed shows the others too.
      const { object } = found;
      const hasOthers = file === undefined && winnerOf(project, object.name)?.object === object;
      return { objects: hasOthers ? definitionsNamed(project, object.name).filter(isDefinition) : [object] };
    }
    if (found?.type === 'several') return { objects: found.objects };
    if (found?.type === 'chain') return { objects: definitionsNamed(project, found.chain.name) };
    if (!found) return diagnose(reference, scope);
    return mismatch(`No macro file defines "${target}", so there is nothing to show. Link to it instead.`);
  };

  const scopes = new WeakMap<SourceFile | ProsePage, Scope>();
  const scopeOf: Resolver['scopeOf'] = (file) =>
    getOrAdd(scopes, file, () =>
      pageScope({ resolveEmbed }, file.path, (file.kind === 'page' ? file.contents : file.rstContents).embeds),
    );

  const resolveUse: Resolver['resolveUse'] = (use, name, scope = {}) => names.find(use, name, scope);

  return {
    resolve,
    resolveUse,
    explain: (reference, scope) => diagnose(reference, scope).problem,
    diagnose,
    resolveEmbed,
    resolvePages: paths.pages,
    scopeOf,
    get definitions(): Resolver['definitions'] {
      return definitionsOf(project);
    },
  };
}
