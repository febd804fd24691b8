import { memoize } from '#queries';
import { fileAt } from '../analysis/files.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';

/** The endings of the functions that SPEC calls for a macro controller. */
export const MACRO_FUNCTIONS = ['cmd', 'par', 'calc', 'config'] as const;
type MacroFunction = (typeof MACRO_FUNCTIONS)[number];

const PURPOSES: Record<MacroFunction, (subject: string) => string> = {
  cmd: (subject) => `for each command to ${subject}`,
  par: (subject) => `to get or set a parameter of ${subject}`,
  calc: (subject) => `to calculate ${subject} from real motors, and back`,
  config: (subject) => `when the hardware config is read, to set up ${subject}`,
};

/** What only the body of such a function is likely to hold: a test for a word that SPEC passes, or a write to `A[]`. */
const SIGNS: Partial<Record<MacroFunction, RegExp>> = {
  cmd: /== *\\?"(?:(?:pre)?start_(?:one|all)|get_status|set_position|position|counts|(?:abort|halt)_(?:one|all))\\?"/,
  calc: /\bA *\[[^\]\n]{1,80}\] *=(?!=)/,
  config: /== *\\?"(?:ctrl|mot|cnt|mca|image)\\?"/,
};

const MAX_NAMED = 4;

function splitName({ name, params }: SpecObject): { prefix: string; role: MacroFunction } | null {
  const role = params ? MACRO_FUNCTIONS.find((ending) => name.endsWith(`_${ending}`)) : undefined;
  return role ? { prefix: name.slice(0, -role.length - 1), role } : null;
}

/** "the macro motors a and b", for a prefix that the `config` file names. */
function configuredSubject({ hardware }: Project, prefix: string): string | null {
  const controller = hardware.macroControllers.find((each) => each.prefix === prefix);
  if (!controller) return null;
  const driven = hardware.entries.filter(({ macroPrefix }) => macroPrefix === prefix);
  if (driven.length === 0) return `the macro ${controller.kind} controller ${prefix}`;
  const kinds = [...new Set(driven.map(({ kind }) => (driven.length > 1 ? `${kind}s` : kind)))].join(' and ');
  const names = driven.slice(0, MAX_NAMED).map(({ mnemonic }) => mnemonic);
  const last = driven.length > MAX_NAMED ? `${driven.length - MAX_NAMED} more` : names.pop();
  return `the macro ${kinds} ${names.length > 0 ? `${names.join(', ')} and ` : ''}${last}`;
}

/** The prefixes of the functions in a file whose bodies are those of macro hardware. A `_calc` needs a `_config`. */
const likelyPrefixesIn = memoize(({ objects, text }: SourceFile): Set<string> => {
  const names = new Set(objects.map(({ name }) => name));
  const prefixes = objects.flatMap((object) => {
    const { body, params } = object;
    const split = splitName(object);
    if (!split || !body || (params?.length ?? 0) < 2) return [];
    if (split.role === 'calc' && !names.has(`${split.prefix}_config`)) return [];
    return SIGNS[split.role]?.test(text.slice(body.start, body.end)) ? [split.prefix] : [];
  });
  return new Set(prefixes);
});

/** For a function of a macro motor, counter or MCA, a phrase that completes "SPEC runs it …". */
export function whenHardwareRuns(project: Project, object: SpecObject): string | null {
  const split = splitName(object);
  if (!split) return null;
  const { prefix, role } = split;
  const subject = configuredSubject(project, prefix);
  if (subject) return PURPOSES[role](subject);
  const file = fileAt(project, object.file);
  if (!file || !likelyPrefixesIn(file).has(prefix)) return null;
  const likely = role === 'calc' ? 'a macro motor' : 'macro hardware';
  return `${PURPOSES[role](likely)}, if the config file names the controller ${prefix}`;
}
