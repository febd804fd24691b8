import { BUILTINS } from '#language';
import { query } from '#queries';
import {
  didYouMean,
  type Effect,
  isGlobal,
  isMove,
  isScalar,
  macroNamed,
  macrosWithLocal,
  nearNames,
  type Project,
  shorten,
  usersOf,
} from '#semantics';
import { type CodeInput, defineCodeRule } from './code-rule.js';
import { isProbed, skipsUnknownMotors } from './motors/guards.js';
import { type NamedMotor, namedMotors } from './motors/named-motors.js';

/** The motors of every `config` file, since it is unknown which of several a macro is for. */
const configuredMotors = query(
  ({ hardware: { entries, otherMotors } }: Project) =>
    new Set([...entries.flatMap(({ kind, mnemonic }) => (kind === 'motor' ? mnemonic : [])), ...otherMotors]),
);

const motorsNear = query((project: Project, name: string) => nearNames(name, configuredMotors(project)));

function isCalled(project: Project, { macro }: Effect): boolean {
  return macro !== null && (macro.kind === 'cdef' || usersOf(project, 'callers', macro.name).length > 0);
}

function mayBeVariable(project: Project, effect: Effect): boolean {
  const { target, macro } = effect;
  if (isGlobal(project, target) || isScalar(project, target) || usersOf(project, 'writers', target).length > 0)
    return true;
  if (macroNamed(project, target)?.isValue) return true;
  // A plain macro can use the locals of its caller.
  return !macro?.params && isCalled(project, effect) && macrosWithLocal(project, target).size > 0;
}

/** If the tree checks elsewhere that the motor exists, a flag or a caller may guard this use. */
function isGuarded(project: Project, { effect, guard }: NamedMotor): boolean {
  if (guard === 'probe' || effect.through.some((macro) => skipsUnknownMotors(project, macro))) return true;
  return isProbed(project, effect.target) && (guard === 'test' || isCalled(project, effect));
}

/** A tree's copies of SPEC's own macros are written for every geometry. A nested one belongs to the macro around it. */
function isInStandardMacro({ macro }: Effect): boolean {
  const outer = macro?.owner ?? macro;
  return outer?.kind === 'def' && BUILTINS.get(outer.name)?.kind === 'standard-macro';
}

function messageFor({ project, nameOf }: CodeInput, effect: Effect): string | null {
  const { target, action, through } = effect;
  const near = motorsNear(project, target);
  const moves = isMove(effect) || action === 'assign';
  // Code that only reads or sets a motor often serves several instruments, so only a likely typo is reported.
  if (!moves && (near.length === 0 || isProbed(project, target))) return null;
  const { file, otherMotors } = project.hardware;
  const config = `${nameOf(file?.path ?? '')}${otherMotors.length > 0 ? ' or the other config files' : ''}`;
  const what = project.hardware.entries.some(({ mnemonic }) => mnemonic === target)
    ? `is a counter in ${config}, not a motor`
    : `is not a motor in ${config}`;
  const subject = through[0]
    ? `"${shorten(through[0].name)}"`
    : `this ${action === 'scan' ? 'scan' : moves ? 'move' : 'line'}`;
  const remedy = didYouMean(near.map(shorten), 'Use a configured mnemonic, or add the motor.');
  return `"${shorten(target)}" ${what}, so ${subject} will fail or take the wrong motor. ${remedy}`;
}

export const unknownMotor = defineCodeRule({
  id: 'unknown-motor',
  meaning: 'A move or a scan names a motor that the config file lacks.',
  *find(input) {
    const { project } = input;
    if (!project.hardware.file) return;
    const motors = configuredMotors(project);
    for (const named of namedMotors(input, (mnemonic) => !motors.has(mnemonic))) {
      const { start, end, effect, isQuoted } = named;
      if (!isQuoted && mayBeVariable(project, effect)) continue;
      if (isGuarded(project, named) || isInStandardMacro(effect)) continue;
      const message = messageFor(input, effect);
      if (message) yield { start, end, message };
    }
  },
});
