// What each call of `cdef` does.
import { toNumber } from '#language';
import { memoize, query } from '#queries';
import type { ChainSite } from '../facts/chain-calls.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { fillConstants } from './constants.js';
import { createFileFilter, fileAt } from './files.js';
import type { ChainEdit } from './types.js';

const FRONT = 0x10;
const BACK = 0x20;
export const WHILE_MOTOR = 'only while the key is an enabled motor';
const FLAG_WORDS: [bit: number, words: string][] = [
  [FRONT, 'at the front'],
  [BACK, 'at the end'],
  [0x01, WHILE_MOTOR],
  [0x02, 'only while the key is an enabled counter'],
];
const CHANGES = ['delete', 'disable', 'enable'] as const;

type Flags = number | (typeof CHANGES)[number];

/** Returns null if the flags are known only at run time. */
function readFlags(project: Project, { flags }: ChainSite): Flags | null {
  let bits = 0;
  for (const term of flags?.terms ?? []) {
    const { text, isKnown } = fillConstants(project, term);
    if (!isKnown) return null;
    const change = CHANGES.find((word) => word === text);
    if (change) return change;
    bits |= toNumber(text);
  }
  return bits;
}

function toChainEdit(project: Project, file: string, site: ChainSite): ChainEdit {
  const { line, column, macro, object } = site;
  const name = fillConstants(project, site.name.template);
  const key = fillConstants(project, site.key?.template ?? []);
  const hasKey = key.text !== '';
  const flags = hasKey ? readFlags(project, site) : 0;
  const bits = typeof flags === 'number' ? flags : 0;
  const code = site.code?.literal ?? site.code?.source ?? '';

  const computed: ChainEdit['computed'] = {};
  if (!name.isKnown) computed.chain = site.name.source;
  if (site.code?.literal === null) computed.code = code;
  if (!key.isKnown) computed.key = site.key?.source;
  if (flags === null) computed.flags = site.flags?.source;

  const addition = hasKey || code !== '' ? 'add' : 'declare';
  const outerSection = bits & FRONT ? 'front' : 'back';
  return {
    file,
    line,
    column,
    macro,
    chain: name.isKnown ? name.text : null,
    action: typeof flags === 'string' ? flags : addition,
    key: hasKey && key.isKnown ? key.text : null,
    keyPattern: key.isKnown ? null : { text: key.text, prefix: key.prefix, suffix: key.suffix },
    section: bits & (FRONT | BACK) ? outerSection : 'middle',
    flags: FLAG_WORDS.filter(([bit]) => bits & bit).map(([, words]) => words),
    code,
    computed,
    object,
  };
}

export const chainEditsIn = query((project: Project, { path, facts }: SourceFile) =>
  facts.chainCalls.map((site) => toChainEdit(project, path, site)),
);

const editsByObject = memoize((edits: ChainEdit[]) => new Map(edits.map((edit) => [edit.object, edit])));

/** What a `cdef` object does to its chain. */
export function editOf(project: Project, object: SpecObject): ChainEdit | undefined {
  const file = object.kind === 'cdef' ? fileAt(project, object.file) : undefined;
  return file && editsByObject(chainEditsIn(project, file)).get(object);
}

/** Whether an object is a `cdef` call that adds code, rather than one that declares a chain or removes a piece. */
export function addsPiece(project: Project, object: SpecObject): boolean {
  return editOf(project, object)?.action === 'add';
}

const filesWithUnnamedChains = createFileFilter(({ facts }) => facts.chainCalls.some(({ object }) => !object));

/** The chains that a call names through a constant. Such a call is no object. */
export const chainsNamedByConstants = query((project: Project) => {
  const edits = filesWithUnnamedChains(project).flatMap((file) => chainEditsIn(project, file));
  return new Set(edits.flatMap(({ chain, object }) => (chain && !object ? chain : [])));
});
