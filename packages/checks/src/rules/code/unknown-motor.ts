import { BUILTINS } from '#language';
import { createMemo } from '#queries';
import { type Effect, isMove, nearNames, type Project, type SourceFile, shorten } from '#semantics';
import { type CodeInput, defineCodeRule } from './code-rule.js';
import { probedNames, skipsUnknownMotors } from './motors/guards.js';
import { type NamedMotor, namedMotors } from './motors/named-motors.js';

interface Names {
  /** Those of every `config` file, since nothing tells which of several a macro is for. */
  motors: Set<string>;
  counters: Set<string>;
  /** The locals and parameters of all macros. A plain macro can use those of its caller. */
  locals: Set<string>;
}

const namesByProject = createMemo<Project, Names>();
const nearByName = createMemo<Project, string[]>();

/** It takes no parsing, and so also takes the other words on the line of a `local`. */
function localsIn({ text, objects }: SourceFile): string[] {
  const declared = text.match(/\blocal\s[^\n;#]*/g)?.flatMap((line) => line.match(/\w+/g) ?? []) ?? [];
  return [...declared, ...objects.flatMap(({ params }) => params ?? [])];
}

function namesOf(project: Project): Names {
  return namesByProject(project, '', () => {
    const { entries, otherMotors } = project.hardware;
    const ofKind = (wanted: string): string[] =>
      entries.flatMap(({ kind, mnemonic }) => (kind === wanted ? mnemonic : []));
    return {
      motors: new Set([...ofKind('motor'), ...otherMotors]),
      counters: new Set(ofKind('counter')),
      locals: new Set(project.files.flatMap(localsIn)),
    };
  });
}

function isCalled({ analysis }: Project, { macro }: Effect): boolean {
  return macro !== null && (macro.kind === 'cdef' || analysis.callers.has(macro.name));
}

function mayBeVariable(project: Project, effect: Effect): boolean {
  const { names, writers } = project.analysis;
  const { target, macro } = effect;
  if (names.globals.has(target) || names.scalars.has(target) || writers.has(target)) return true;
  if (names.macros.get(target)?.isValue) return true;
  return !macro?.params && isCalled(project, effect) && namesOf(project).locals.has(target);
}

/** Where the tree asks elsewhere whether the motor exists, a flag or a caller may carry the answer. */
function isGuarded(project: Project, { effect, guard }: NamedMotor): boolean {
  if (guard === 'probe' || effect.through.some((macro) => skipsUnknownMotors(project, macro))) return true;
  return probedNames(project).has(effect.target) && (guard === 'test' || isCalled(project, effect));
}

/** SPEC's own macros, where the tree holds them, serve every geometry. A nested one belongs to the macro around it. */
function isInStandardMacro({ macro }: Effect): boolean {
  const outer = macro?.owner ?? macro;
  return outer?.kind === 'def' && BUILTINS.get(outer.name)?.kind === 'standard-macro';
}

function faultOf({ project, nameOf }: CodeInput, effect: Effect): string | null {
  const { motors, counters } = namesOf(project);
  const { target, action, through } = effect;
  const near = nearByName(project, target, () => nearNames(target, motors));
  const moves = isMove(effect) || action === 'assign';
  // Code that only reads or sets a motor often serves several instruments, so it takes a likely slip to report it.
  if (!moves && (near.length === 0 || probedNames(project).has(target))) return null;
  const { file, otherMotors } = project.hardware;
  const config = `${nameOf(file?.path ?? '')}${otherMotors.length > 0 ? ' or the other config files' : ''}`;
  const what = counters.has(target) ? `is a counter in ${config}, not a motor` : `is not a motor in ${config}`;
  const deed = through[0]
    ? `"${shorten(through[0].name)}"`
    : `this ${action === 'scan' ? 'scan' : moves ? 'move' : 'line'}`;
  const choices = near.map((name) => `"${shorten(name)}"`).join(' or ');
  const mend = choices ? `Did you mean ${choices}?` : 'Use a configured mnemonic, or add the motor.';
  return `"${shorten(target)}" ${what}, so ${deed} will fail or take the wrong motor. ${mend}`;
}

export const unknownMotor = defineCodeRule({
  id: 'unknown-motor',
  meaning: 'A move or a scan names a motor that the config file lacks.',
  *find(input) {
    const { project } = input;
    if (!project.hardware.file) return;
    const { motors } = namesOf(project);
    for (const named of namedMotors(input, (mnemonic) => !motors.has(mnemonic))) {
      const { start, end, effect, isQuoted } = named;
      if (!isQuoted && mayBeVariable(project, effect)) continue;
      if (isGuarded(project, named) || isInStandardMacro(effect)) continue;
      const message = faultOf(input, effect);
      if (message) yield { start, end, message };
    }
  },
});
