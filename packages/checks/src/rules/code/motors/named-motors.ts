// The places where a file names a mnemonic literally, and what is done to that motor there.
import { unwrapped } from '#docs';
import { argumentUse, type Range, type Syntax, stringValue } from '#parser';
import { type Effect, effectsIn, expressionOf, invocationsOf, isMove, referenceAt } from '#semantics';
import type { CodeInput } from '../code-rule.js';
import { type Guard, visitGuarded } from './guards.js';

export interface NamedMotor extends Range {
  effect: Effect;
  isQuoted: boolean;
  guard: Guard;
}

/** An expression that may be a mnemonic, and the macro of the tree that it is given to; empty for SPEC's own. */
type Candidate = [node: Syntax.Node, callee: string];

function candidatesIn(node: Syntax.Node, ancestors: readonly Syntax.Node[]): Candidate[] {
  if (node.type === 'subscript') {
    return node.object.type === 'name' && node.object.text === 'A' && node.indexes[0]
      ? [[unwrapped(node.indexes[0]), '']]
      : [];
  }
  if (node.type !== 'call' && node.type !== 'command') return [];
  if (node.type === 'call' && node.callee.text === 'motor_num') return [];
  return invocationsOf(node, ancestors).flatMap(({ name, arguments: given }) =>
    given.map((argument, index): Candidate => {
      const isMotor = name.text === 'tw' || argumentUse(name.text, index + 1) === 'motor';
      return [unwrapped(expressionOf(argument)), isMotor ? '' : name.text];
    }),
  );
}

/** One result for each line and wanted mnemonic. A motor that is named through a variable or a macro is left out. */
export function namedMotors({ project, file, code }: CodeInput, isWanted: (mnemonic: string) => boolean): NamedMotor[] {
  const effects = new Map<string, Effect>();
  for (const own of effectsIn(project, file).values()) {
    for (const effect of own) {
      if (effect.kind !== 'motor' || !effect.isKnown || !isWanted(effect.target)) continue;
      const key = `${effect.line} ${effect.through[0]?.name ?? ''} ${effect.target}`;
      if (!effects.has(key) || isMove(effect)) effects.set(key, effect);
    }
  }
  const found = new Map<string, NamedMotor>();
  if (effects.size === 0) return [];
  visitGuarded(code.parsed.tree, (node, ancestors, guard) => {
    for (const [named, callee] of candidatesIn(node, ancestors)) {
      const isQuoted = named.type === 'string';
      if (!isQuoted && (named.type !== 'name' || referenceAt(code, named.start)?.local)) continue;
      const mnemonic = isQuoted ? stringValue(named.text) : named.text;
      const line = code.parsed.lines.lineAt(node.start);
      const effect = effects.get(`${line} ${callee} ${mnemonic}`);
      const key = `${line} ${mnemonic}`;
      if (effect && !found.has(key)) found.set(key, { start: named.start, end: named.end, effect, isQuoted, guard });
    }
  });
  return [...found.values()];
}
