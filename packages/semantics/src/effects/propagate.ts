// Carries what a macro does with its arguments out to the calls that supply them.
import { closure, getOrAdd, groupBy, memoize, type Query, query } from '#queries';
import { createFileIndex, fileAt } from '../analysis/files.js';
import type { Caller, DefinitionFinder } from '../analysis/nearest-definitions.js';
import { dependsOnArguments, type Template } from '../facts/code/templates.js';
import { type Expansion, expandAt } from '../facts/effects/expansion.js';
import type { CallSite } from '../facts/effects/types.js';
import type { Project } from '../model/project.js';
import type { SourceFile } from '../model/source-file.js';
import type { SpecObject } from '../model/types.js';
import { callingMacros, callsByName, forwardsArguments } from './calls.js';
import { inheritedVariables, markInherited } from './inherited-locals.js';

/** Something that a macro does, with the texts that it does it to. `value` is what it writes or sends. */
export interface ParameterisedEffect<Site> {
  site: Site;
  /** Null at top level. */
  macro: SpecObject | null;
  templates: Template[];
  value: Template | null;
}

interface Forwarded<Site> extends ParameterisedEffect<Site> {
  /** From the macro that is called to the one that has the effect itself. */
  through: SpecObject[];
}

export interface Propagated<Site> {
  /** The callees' effects as each call in the file causes them. */
  effects: (Forwarded<Site> & { call: CallSite })[];
  /** The macros, and with null the top level, at which a limit ended the search. */
  cutShort: Set<SpecObject | null>;
}

export interface PropagationRules<Site> {
  /** The effects of a file's own lines. It asks no query. */
  effectsOf(file: SourceFile): ParameterisedEffect<Site>[];
  definitionsFor: DefinitionFinder;
  inheritsLocals: boolean;
  /** Distinguishes effects of one macro that have the same texts. */
  keyOf(site: Site): string;
  /** Whether a macro's body is skipped, because the call itself is already understood. */
  isOpaque(name: string): boolean;
  /** Whether the effect is propagated if only its value depends on arguments. */
  followsValue?(site: Site): boolean;
  /** Translates an effect for the code that has it itself, and then for each `call` that leads to it. */
  translate?(project: Project, site: Site, caller: Caller, call?: CallSite): Site;
}

/** What a macro does with its arguments, itself or through the macros that it forwards them to. */
interface Summary<Site> {
  effects: Forwarded<Site>[];
  isCutShort: boolean;
}

/** An argument is followed through this many macros. */
const MAX_DEPTH = 16;
/** The most effects in one macro's summary, and the most macros that are visited for it. */
const MAX_SUMMARY = 200;
const MAX_VISITS = 400;
/** The most effects that the calls of one file get from their callees. */
const MAX_PER_FILE = 50_000;

/** Where a nested macro gets the arguments of the macro around it from, if the caller shows that. */
function definitionOf({ owner }: SpecObject, { file, macro }: Caller, call: CallSite): Expansion['definedBy'] {
  if (!owner) return undefined;
  if (owner === macro) return 'caller';
  const calls = callsByName(file).get(owner.name) ?? [];
  return calls.findLast((earlier) => earlier.macro === macro && earlier.call.start < call.start)?.call;
}

export function createPropagator<Site>(rules: PropagationRules<Site>): Query<Project, SourceFile, Propagated<Site>> {
  const followed = ({ site, templates, value }: ParameterisedEffect<Site>): Template[] =>
    value && rules.followsValue?.(site) ? [...templates, value] : templates;
  const isParameterised = (effect: ParameterisedEffect<Site>): boolean => followed(effect).some(dependsOnArguments);

  const wrappersIn = createFileIndex(
    memoize(
      (file: SourceFile) =>
        new Set(
          rules
            .effectsOf(file)
            .filter(isParameterised)
            .flatMap(({ macro }) => macro?.name ?? []),
        ),
    ),
  );
  const effectsByMacro = memoize((file: SourceFile) => groupBy(rules.effectsOf(file), ({ macro }) => macro));

  /** The names of all macros that can have a summary. The calls of any other are skipped. */
  const wrapperNames = query((project: Project) => {
    const heirs = rules.inheritsLocals ? [...inheritedVariables(project).keys()] : [];
    // The caller of an heir may hold one of its own arguments in the local.
    const givers = heirs.flatMap((name) => callingMacros(project, name).all);

    const isFollowed = (name: string): boolean => !rules.isOpaque(name);
    const forwarders = (name: string): string[] => callingMacros(project, name).forwarding.filter(isFollowed);
    return new Set(
      [...closure([...wrappersIn.keys(project), ...heirs, ...givers].filter(isFollowed), forwarders)].sort(),
    );
  });

  function mapTemplates<Effect extends ParameterisedEffect<Site>>(
    effect: Effect,
    map: (template: Template) => Template,
  ): Effect {
    return { ...effect, templates: effect.templates.map(map), value: effect.value && map(effect.value) };
  }

  function inherit(project: Project, macro: SpecObject | null, template: Template): Template {
    return rules.inheritsLocals ? markInherited(project, macro, template) : template;
  }

  /** What one call causes. `summarise` gives the summary of a callee. */
  function atCall(
    project: Project,
    caller: Caller,
    call: CallSite,
    summarise: (callee: SpecObject) => Summary<Site>,
  ): Summary<Site> {
    const { file, macro } = caller;
    const result: Summary<Site> = { effects: [], isCutShort: false };
    for (const callee of rules.definitionsFor(project, caller, call.name) ?? []) {
      const { effects, isCutShort } = summarise(callee);
      const inherits = rules.inheritsLocals && effects.length > 0 && inheritedVariables(project).has(callee.name);
      const locals = inherits ? file.facts.localsAtCalls.get(call.start) : undefined;
      const expansion = {
        call,
        locals,
        definedBy: effects.length > 0 ? definitionOf(callee, caller, call) : undefined,
      };
      result.isCutShort ||= isCutShort;
      for (const effect of effects) {
        const site = rules.translate?.(project, effect.site, caller, call) ?? effect.site;
        const translated = { ...effect, site, macro, through: [callee, ...effect.through] };
        result.effects.push(
          mapTemplates(translated, (template) => inherit(project, macro, expandAt(template, expansion))),
        );
      }
    }
    return result;
  }

  /** Keeps the effects that still depend on the arguments of `macro`: each once, by its shortest path. */
  function toSummary(macro: SpecObject, candidates: Forwarded<Site>[]): Summary<Site> {
    const byKey = new Map<string, Forwarded<Site>>();
    for (const effect of candidates.filter(isParameterised).sort((a, b) => a.through.length - b.through.length)) {
      // Round a cycle, an argument is followed only while nothing is joined to it.
      if (effect.through.includes(macro) && followed(effect).some(({ length }) => length > 1)) continue;
      getOrAdd(byKey, JSON.stringify([rules.keyOf(effect.site), effect.templates, effect.value]), () => effect);
    }
    const effects = [...byKey.values()].filter(({ through }) => through.length < MAX_DEPTH).slice(0, MAX_SUMMARY);
    return { effects, isCutShort: effects.length < byKey.size };
  }

  /** Each macro has its own search and limits, so that its summary does not depend on what was asked before. */
  const summaryOf = query((project: Project, root: SpecObject): Summary<Site> => {
    const wrappers = wrapperNames(project);
    const byDepth = new Map<SpecObject, Summary<Site>[]>();
    let visits = 0;

    function summarise(macro: SpecObject, depth: number): Summary<Site> {
      const known = getOrAdd(byDepth, macro, (): Summary<Site>[] => []);
      known[depth] ??=
        depth > MAX_DEPTH || ++visits > MAX_VISITS
          ? { effects: [], isCutShort: visits > MAX_VISITS }
          : visit(macro, depth);
      return known[depth];
    }

    function visit(macro: SpecObject, depth: number): Summary<Site> {
      const file = fileAt(project, macro.file);
      if (!file) return { effects: [], isCutShort: false };
      const own = (effectsByMacro(file).get(macro) ?? []).map((effect) => {
        const site = rules.translate?.(project, effect.site, { file, macro }) ?? effect.site;
        return mapTemplates({ through: [], ...effect, site }, (template) => inherit(project, macro, template));
      });
      const isHeir = ({ name }: { name: string }): boolean =>
        rules.inheritsLocals && inheritedVariables(project).has(name);

      const calls = (file.facts.actions.get(macro)?.calls ?? []).filter(
        (call) => wrappers.has(call.name) && (isHeir(macro) || isHeir(call) || forwardsArguments(file, macro, call)),
      );
      const fromCalls = calls
        .slice(0, MAX_VISITS)
        .map((call) => atCall(project, { file, macro }, call, (callee) => summarise(callee, depth + 1)));
      const { effects, isCutShort } = toSummary(macro, [...own, ...fromCalls.flatMap((each) => each.effects)]);
      return {
        effects,
        isCutShort: isCutShort || calls.length > MAX_VISITS || fromCalls.some((each) => each.isCutShort),
      };
    }

    return summarise(root, 0);
  });

  return query((project: Project, file: SourceFile) => {
    const result: Propagated<Site> = { effects: [], cutShort: new Set() };
    const wrappers = wrapperNames(project);
    if (!file.facts.names.uses.some(({ name }) => wrappers.has(name))) return result;
    for (const [macro, { calls }] of file.facts.actions) {
      for (const call of calls.filter(({ name }) => wrappers.has(name))) {
        const hasRoom = result.effects.length < MAX_PER_FILE;
        const found = hasRoom ? atCall(project, { file, macro }, call, (callee) => summaryOf(project, callee)) : null;
        if (!found || found.isCutShort) result.cutShort.add(macro);
        for (const effect of found?.effects ?? []) result.effects.push({ call, ...effect });
      }
    }
    return result;
  });
}
