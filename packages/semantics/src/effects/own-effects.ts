// The effects of each macro and top level: those of its own lines, and those whose target it passes to another macro.
import { BUILTINS } from '#language';
import { groupBy, query } from '#queries';
import { definitionsFor } from '../analysis/definitions.js';
import type { Caller } from '../analysis/nearest-definitions.js';
import type { CallSite, EffectSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { markInherited } from './inherited-locals.js';
import { startersIn } from './move-starters.js';
import { createPropagator, type ParameterisedEffect } from './propagate.js';
import { resolveEffect, type Verb } from './resolve-effect.js';
import type { Effect } from './types.js';

type EffectsByMacro = Map<SpecObject | null, Effect[]>;

function effectsOfLines({ facts }: SourceFile): ParameterisedEffect<EffectSite>[] {
  return [...facts.actions].flatMap(([macro, { effects }]) =>
    effects.map((site) => ({
      site,
      macro,
      templates: site.member ? [site.target, site.member] : [site.target],
      value: site.value,
    })),
  );
}

/** An assignment to `A[]` is a move in code that goes on to start one. */
function verbIn(project: Project, { kind, action, isInScan }: Verb, { file, macro }: Caller, call?: CallSite): Verb {
  const isMove = action === 'assign' && startersIn(project, file).has(macro);
  return { kind, action: isMove ? 'move' : action, isInScan: isInScan || call?.isInScan === true };
}

export const propagateEffects = createPropagator<Verb>({
  effectsOf: effectsOfLines,
  definitionsFor,
  inheritsLocals: true,
  keyOf: ({ kind, action, isInScan }) => `${kind} ${action} ${isInScan}`,
  // If the tree holds one of SPEC's own macros, the table of built-ins already says what it does with its arguments.
  isOpaque: (name) => BUILTINS.get(name)?.effect !== undefined,
  // What is sent down a line is the command, which a wrapper is commonly given.
  followsValue: ({ kind }) => kind === 'serial' || kind === 'gpib' || kind === 'socket',
  translate: verbIn,
});

/** Without the real motors behind macro motors. In the order of their lines. */
export const directEffectsIn = query((project: Project, file: SourceFile): EffectsByMacro => {
  const own = effectsOfLines(file).flatMap(({ site, macro, templates, value }) => {
    const marked = templates.map((template) => markInherited(project, macro, template));
    const effect = { site: verbIn(project, site, { file, macro }), macro, templates: marked, value };
    return resolveEffect(project, effect, { file, line: site.line, through: [] });
  });
  const passed = propagateEffects(project, file)
    .effects.toSorted((a, b) => a.through.length - b.through.length)
    .flatMap((effect) => resolveEffect(project, effect, { file, line: effect.call.line, through: effect.through }));
  return groupBy(
    [...own, ...passed].sort((a, b) => a.line - b.line),
    ({ macro }) => macro,
  );
});
