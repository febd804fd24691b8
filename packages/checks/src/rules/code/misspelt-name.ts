import { BUILTINS } from '#language';
import { argumentsOf, type Syntax } from '#parser';
import { getOrAdd, groupBy, once } from '#queries';
import {
  didYouMean,
  type FileCode,
  isGlobal,
  isMacro,
  macroNamed,
  macrosWithLocal,
  type NameReference,
  type NameRole,
  type Project,
  roleAmongWords,
  wordAt,
} from '#semantics';
import { type CodeInput, defineCodeRule } from './code-rule.js';
import { relativesOf } from './relatives.js';
import { isWrite, namesNear, usageOfName } from './tree-names.js';

/** A name that so many macros use is defined somewhere outside the tree. */
const MIN_OUTSIDE_USERS = 3;
/** Among all the names of a tree, a shorter one is close to some other by chance. */
const MIN_LENGTH = 4;
/** A function's extra arguments, the geometry's arrays, and the plot labels of older releases. */
const GIVEN_BY_SPEC = /^(?:arg\d+|[HKLGQUZM]|pl_\w{1,2})$/;
/** The names of the geometry macros, which count as known unless the tree defines `g_aa` and so has its own. */
const GEOMETRY = /^(?:calc[A-Z]|(?:g|F|CUT)_\w{1,7})$/;

interface Surroundings extends CodeInput {
  /** The ways in which a body uses a name. */
  rolesIn(name: string, body: Syntax.Node): NameRole[];
}

/** The role of a name, given what the macro before it does with its words. Null if it may be just text. */
function roleOf({ name, start, role, scope }: NameReference, { project, code }: CodeInput): NameRole | null {
  const word = wordAt(scope, start);
  // Macro hardware compares the motor that it is given with a mnemonic.
  if (!word)
    return /(?:mne|mot|num)\w* *[!=]= *$/.test(code.sourceOf({ start: Math.max(0, start - 30), end: start }))
      ? 'mnemonic'
      : role;
  if (!isMacro(project, word.head) && !BUILTINS.has(word.head)) return null;
  return roleAmongWords(project, { name, role, ...word });
}

/** Whether one of the `macros` may share its variables with the macro around the name. */
function isShared({ start }: NameReference, macros: Set<string>, { code, project }: Surroundings): boolean {
  const macro = code.ownerAt(start);
  if (macros.size === 0 || !macro) return false;
  const relatives = relativesOf(project, macro);
  return !relatives || [...relatives].some((name) => macros.has(name));
}

/** The shortest standard macros, such as `p` and `l`, are commands. In an expression such a letter is a variable. */
function isCommandAsValue({ name, scope }: NameReference, role: NameRole): boolean {
  return name.length === 1 && BUILTINS.get(name)?.kind === 'standard-macro' && role === 'value' && !scope.command;
}

function isDefined(project: Project, name: string): boolean {
  return BUILTINS.has(name) || argumentsOf(name) !== undefined || isMacro(project, name);
}

function isKnown(reference: NameReference, role: NameRole, around: Surroundings): boolean {
  const { name, start, scope } = reference;
  const { project, code } = around;
  const usage = usageOfName(project, name);
  const isGiven = GIVEN_BY_SPEC.test(name) || (GEOMETRY.test(name) && !isMacro(project, 'g_aa'));
  if (isGiven || (isDefined(project, name) && !isCommandAsValue(reference, role)) || usage.isDeclared) return true;
  const macro = code.ownerAt(start);
  const holders = macrosWithLocal(project, name);
  if ((macro && holders.has(macro.name)) || isShared(reference, holders, around)) return true;
  // Unrelated macros use the same short names. Inside braces, each has a variable of its own.
  const isOwn = macro && scope.blockEnd !== scope.body.end && name.length <= MIN_LENGTH && !isGlobal(project, name);
  if (isOwn && !isShared(reference, usage.users, around) && (name.length === 1 || !usage.isMnemonic))
    return around.rolesIn(name, scope.body).some((other) => isWrite(other) !== (role === 'write'));
  if (role === 'write') return usage.isRead;
  return usage.isWritten || (role !== 'mnemonic' && usage.isMnemonic);
}

function isCallable(name: string, role: NameRole, { project }: Surroundings): boolean {
  const macro = macroNamed(project, name);
  const kind = BUILTINS.get(name)?.kind;
  if (role === 'statement') return macro !== null || (kind !== undefined && kind !== 'variable');
  return macro ? macro.isFunction || macro.isValue || macro.takesWords : kind === 'function';
}

/** Whether a name only takes the result of a call or of another assignment, which its author may not need. */
function isDiscarded(name: string, body: Syntax.Node, { code }: Surroundings): boolean {
  const [{ value = 'changed' } = {}] = code.writes.get(body)?.get(name) ?? [];
  return typeof value === 'string' || value.type === 'call' || value.type === 'assignment';
}

function fitsCall(meant: string, name: string, role: NameRole, around: Surroundings): boolean {
  // `_scan` and `uscan` are the usual companions of `scan`.
  const isCompanion = [name, meant].some((one) => /^[_u]/.test(one) && [name, meant].includes(one.slice(1)));
  const isLong = isMacro(around.project, meant) ? name.length > 2 : meant.length > MIN_LENGTH;
  return isLong && !isCompanion && isCallable(meant, role, around);
}

/** Whether `meant` would be valid in place of the name, and is used nearby or is too long to match by chance. */
function fits(meant: string, { name, scope }: NameReference, role: NameRole, around: Surroundings): boolean {
  if (role === 'statement' || role === 'function') return fitsCall(meant, name, role, around);
  const { project } = around;
  const usage = usageOfName(project, meant);
  const isLong = Math.max(name.length, meant.length) >= MIN_LENGTH;
  const isDeclared =
    usage.isDeclared ||
    macrosWithLocal(project, meant).size > 0 ||
    (meant.length > 1 && BUILTINS.get(meant)?.kind === 'variable');
  const roles = around.rolesIn(meant, scope.body);
  if (role === 'write') {
    const lacksValue = roles.some((other) => other !== 'named') && !roles.some(isWrite);
    if (!isDeclared || (!lacksValue && name.length <= MIN_LENGTH && isDiscarded(name, scope.body, around)))
      return false;
  }
  if (roles.length > 0 && (isDeclared || usage.isWritten))
    return role !== 'mnemonic' || (isLong && name.replaceAll('_', '') !== meant.replaceAll('_', ''));

  // Most mnemonics are short or in lower case, and are known only to the `config` file.
  if (!isLong || (role === 'mnemonic' && (name.length < MIN_LENGTH + 2 || name !== name.toUpperCase()))) return false;
  if (BUILTINS.get(meant)?.kind === 'variable') return name.length > MIN_LENGTH || /[A-Z_]/.test(name);

  if (usage.isDeclared || isGlobal(project, meant)) return true;
  return (
    role !== 'write' &&
    isMacro(project, meant) &&
    (macroNamed(project, meant)?.isValue === true || scope.command !== null)
  );
}

/** The strings that are one word, as in `whatis("name")`. Code that tests for a name expects that it may be missing. */
function quotedNames({ calls }: FileCode): Set<string> {
  const given = calls.flatMap(({ node }) => (node.type === 'call' ? node.arguments : []));
  return new Set(given.map((node) => (node.type === 'string' && /^\\?["'](\w+)\\?["']$/.exec(node.text)?.[1]) || ''));
}

function messageFor(name: string, role: NameRole, meant: string[]): string {
  const remedy = didYouMean(meant);
  if (role === 'statement' || role === 'function')
    return `Nothing defines "${name}", so SPEC will stop here. ${remedy}`;
  return role === 'write'
    ? `"${name}" is set, but nothing reads it. ${remedy}`
    : `Nothing sets "${name}", so it is 0 or empty. ${remedy}`;
}

export const misspeltName = defineCodeRule({
  id: 'misspelt-name',
  meaning: 'A name that nothing sets or defines is close to one that is known.',
  *find(input) {
    const { code, project } = input;

    const byName = groupBy(code.references, ({ name }) => name);
    const byBody = new Map<string, Map<Syntax.Node, Set<NameRole>>>();
    function rolesIn(name: string, body: Syntax.Node): NameRole[] {
      if (!byBody.has(name)) {
        const roles = new Map<Syntax.Node, Set<NameRole>>();
        for (const { scope, role } of byName.get(name) ?? [])
          getOrAdd(roles, scope.body, () => new Set<NameRole>()).add(role);
        byBody.set(name, roles);
      }
      return [...(byBody.get(name)?.get(body) ?? [])];
    }
    const around = { ...input, rolesIn };
    const quoted = once(() => quotedNames(code));

    for (const [name, references] of byName) {
      if (references.every(({ local }) => local) || (name.length > 1 && isDefined(project, name))) continue;
      if (name.length > 2 && usageOfName(project, name).users.size >= MIN_OUTSIDE_USERS) continue;
      const reported = new Set<Syntax.Node>();

      for (const reference of references) {
        const role = reference.local || reported.has(reference.scope.body) ? null : roleOf(reference, input);
        if (!role || role === 'named' || role === 'fragment' || isKnown(reference, role, around)) continue;
        const meant = namesNear(project, name).filter((each) => fits(each, reference, role, around));
        if (meant.length === 0) continue;
        if (quoted().has(name)) break;
        const nearest = meant.filter((each) => rolesIn(each, reference.scope.body).length > 0);
        const message = messageFor(name, role, (nearest.length > 0 ? nearest : meant).slice(0, 2));
        // Each line of a batch file runs by itself, but in a macro one finding is enough.
        if (reference.scope.body.type !== 'file') reported.add(reference.scope.body);
        yield { start: reference.start, end: reference.start + name.length, message };
      }
    }
  },
});
