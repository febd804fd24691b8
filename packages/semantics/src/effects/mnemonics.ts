// Tells which motor or counter an expression means.
import { BUILTINS } from '#language';
import { type Query, query, recursiveQuery } from '#queries';
import { expandConstants, fillConstants } from '../analysis/constants.js';
import { macroNamed } from '../analysis/names.js';
import { fileLocalsOf, filesAssigning, isDeclaredGlobal } from '../analysis/objects.js';
import type { Placeholder, Template } from '../facts/code/templates.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';

export interface Named {
  /** In braces where it is unknown. */
  text: string;
  isKnown: boolean;
}

/** Null stands for an unknown mnemonic. */
type Mnemonics = (string | null)[];

const NAME = /^[A-Za-z_]\w*$/;
const USUAL_MNEMONIC = /^[a-z]\w{1,6}$/;
/** A plain macro can use its caller's locals, and these are the usual ones. */
const USUAL_LOCAL = /^(?:[ijkmn]|ii|jj|mot|motor|mne|m?num)$/;
/** A variable with more values than this is unknown. */
const MAX_VALUES = 16;
const MAX_DEPTH = 16;

/** The mnemonics that one file, or with `only` undefined any file, assigns to a variable. */
type AssignedMnemonics = (key: string, only?: SourceFile) => Mnemonics;

interface Search {
  project: Project;
  assigned: AssignedMnemonics;
  /** The file in which the template stands. */
  file: SourceFile;
}

/** If a file sets a variable itself, the other files' values may be for another instrument, and count as unknown. */
function valuesOf({ assigned, file }: Search, key: string): Mnemonics {
  const all = assigned(key);
  const own = file.facts.values.has(key) ? assigned(key, file) : all;
  if (own.every((value) => value === null)) return all;
  return all.every((value) => own.includes(value)) ? own : [...own, null];
}

export const configuredMnemonics = query(
  (project: Project) => new Set(project.hardware.entries.map(({ mnemonic }) => mnemonic)),
);

/** SPEC makes each mnemonic a constant. So a name that the tree neither declares nor assigns is taken for one. */
function ofName(search: Search, key: string): Mnemonics {
  const { project, file } = search;
  if (configuredMnemonics(project).has(key)) return [key];
  const values = valuesOf(search, key);
  const isVariable =
    isDeclaredGlobal(project, key) ||
    file.facts.values.has(key) ||
    fileLocalsOf(file).has(key) ||
    macroNamed(project, key)?.isValue ||
    values.some((value) => value !== null);
  if (isVariable) return values;
  // Another file, perhaps for another instrument, may use a mnemonic such as `phi` for a number or a command.
  if (filesAssigning(project, key).length > 0 && !USUAL_MNEMONIC.test(key)) return values;
  const isBuiltin = BUILTINS.get(key)?.kind === 'variable' || key === 'Mono';
  return [NAME.test(key) && !isBuiltin && !USUAL_LOCAL.test(key) ? key : null];
}

function ofPlaceholder(search: Search, { choices, mnemonic, variable, isInherited }: Placeholder): Mnemonics {
  if (choices) return choices.flatMap((choice) => ofTemplate(search, choice));
  if (mnemonic) return ofTemplate(search, mnemonic);
  return variable === null || isInherited ? [null] : ofName(search, variable);
}

function ofTemplate(search: Search, template: Template): Mnemonics {
  const [first] = template;
  if (first === undefined) return [];
  if (template.length === 1 && typeof first !== 'string') return ofPlaceholder(search, first);
  return expandConstants(search.project, template).map(({ text, isKnown }) =>
    isKnown && NAME.test(text) ? text : null,
  );
}

function bindQuery(project: Project, ask: Query<Project, string, Mnemonics>): AssignedMnemonics {
  return (key, only) => ask(project, JSON.stringify([key, only?.path]));
}

/** The key is a variable's key and a file's path, or null for all files, as JSON. */
const assignedMnemonics = recursiveQuery<Project, string, Mnemonics>(MAX_DEPTH, [null], (project, id, recurse) => {
  const [key, only] = JSON.parse(id) as [string, string | null];
  const assigned = bindQuery(project, recurse);
  const files = filesAssigning(project, key).filter(({ path }) => only === null || path === only);
  const values = new Set(
    files.flatMap((file) =>
      (file.facts.values.get(key) ?? []).flatMap((template) =>
        template ? ofTemplate({ project, assigned, file }, template) : [null],
      ),
    ),
  );
  return values.size > MAX_VALUES || values.size === 0 ? [null] : [...values];
});

function labelOf(project: Project, template: Template): string {
  const [first] = template;
  if (template.length === 1 && typeof first === 'object') return `{${first.label}}`;
  const { text, isKnown } = fillConstants(project, template);
  return isKnown ? `{${text}}` : text;
}

/** The motors or counters that a template in `file` may stand for. */
export function mnemonicsOf(project: Project, template: Template, file: SourceFile): Named[] {
  const found = ofTemplate({ project, assigned: bindQuery(project, assignedMnemonics), file }, template);
  return [...new Set(found)].map((text) => ({ text: text ?? labelOf(project, template), isKnown: text !== null }));
}
