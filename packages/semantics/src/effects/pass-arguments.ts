// Carries what a macro does with its arguments out to the calls that give them.
import { dependsOnArguments, type Placeholder, type Template } from '../facts/code/templates.js';
import type { CallSite } from '../facts/effects/types.js';
import type { SpecObject } from '../model/types.js';
import type { CallGraph, Routine } from './call-graph.js';

/** Something that a macro does, with the texts that it does it to. `extra` is a value that goes with them. */
export interface Deed<CodePlace> {
  site: CodePlace;
  macro: SpecObject;
  templates: Template[];
  extra: Template | null;
}

/** A deed as one call causes it. */
export interface Passed<CodePlace> extends Omit<Deed<CodePlace>, 'macro'> {
  caller: Routine;
  call: CallSite;
  /** From the macro that is called to the one that does it. */
  through: SpecObject[];
}

/** Calls are followed through this many macros, and a macro hands on this many different deeds. */
const MAX_DEPTH = 16;
const MAX_OPEN = 200;
const MAX_PASSED = 100_000;
/** A template with more parts than this is unknown. It keeps `f(x x)` from doubling at each call. */
const MAX_PARTS = 100;

function sizeOf(template: Template): number {
  return template.reduce((sum, part) => {
    const inner = typeof part === 'string' ? [] : [...(part.choices ?? []), part.value ?? [], part.mnemonic ?? []];
    return inner.reduce((size, each) => size + sizeOf(each), sum + 1);
  }, 0);
}

/** What a call gives for a hole that is the callee's argument. */
function givenFor(
  call: CallSite,
  { label }: Placeholder,
  { positions, isText }: NonNullable<Placeholder['argument']>,
): Template {
  const count = call.arguments.length;
  const handOn = (own: number[]): Template => [
    {
      label: own.length > 1 || own[0] === 0 ? '$*' : `$${own[0]}`,
      variable: null,
      argument: { positions: own, isText },
    },
  ];
  if (positions[0] === 0) {
    const words = [...call.arguments.map(({ text }) => text), ...(call.passesAll ? [handOn([0])] : [])];
    return words.flatMap((word, index) => (index > 0 ? [' ', ...word] : word));
  }
  const given = positions.flatMap((position) => call.arguments[position - 1] ?? []);
  const later = call.passesAll ? positions.filter((position) => position > count) : [];
  const choices = given.map(({ code, text }) => (isText ? text : code));
  if (later.length > 0) choices.push(handOn(later.map((position) => position - count)));
  // An argument that is left out names no motor, and its text is not known.
  const [first = [{ label, variable: null, mnemonic: [] }]] = choices;
  return choices.length > 1 ? [{ label, variable: null, choices }] : first;
}

function withArguments(template: Template, call: CallSite): Template {
  return template.flatMap((part): Template => {
    if (typeof part === 'string' || !dependsOnArguments([part])) return [part];
    if (part.argument) return givenFor(call, part, part.argument);
    if (part.value) return withArguments(part.value, call);
    const choices = part.choices?.map((choice) => withArguments(choice, call));
    const { label, variable, mnemonic } = part;
    return [{ label, variable, choices, mnemonic: mnemonic && withArguments(mnemonic, call) }];
  });
}

function fillIn(template: Template, call: CallSite): Template {
  const filled = withArguments(template, call);
  return sizeOf(filled) > MAX_PARTS ? [{ label: '…', variable: null }] : filled;
}

export interface PassRules<CodePlace> {
  /** Tells a macro's deeds apart where their texts are the same. */
  keyOf(site: CodePlace): string;
  /** Whether the `extra` text of such a deed is worth following for its own sake. */
  followsExtra?(site: CodePlace): boolean;
  /** What a deed of `callee` is in `caller`; null if it is nothing there. */
  siteIn(site: CodePlace, callee: SpecObject, caller: Routine): CodePlace | null;
}

/**
 * For the deeds that depend on arguments, one result for each call that leads to them, nearest first. `cutShort` are the
 * macros at which a limit ended the search.
 */
export function passArguments<CodePlace>(
  graph: CallGraph,
  deeds: Deed<CodePlace>[],
  { keyOf, siteIn, followsExtra }: PassRules<CodePlace>,
): { passed: Passed<CodePlace>[]; cutShort: Set<SpecObject> } {
  const passed: Passed<CodePlace>[] = [];
  const cutShort = new Set<SpecObject>();
  const queue: (Deed<CodePlace> & { through: SpecObject[] })[] = [];
  const seen = new Map<SpecObject, Set<string>>();
  function add(deed: Deed<CodePlace>, through: SpecObject[]): void {
    const { macro, site, templates, extra } = deed;
    const followed = extra && followsExtra?.(site) ? [...templates, extra] : templates;
    // Round a cycle, an argument is followed only while nothing is joined to it.
    if (!followed.some(dependsOnArguments) || (through.includes(macro) && followed.some(({ length }) => length > 1)))
      return;
    const keys = seen.get(macro) ?? new Set();
    const key = JSON.stringify([keyOf(site), templates, extra]);
    if (keys.has(key)) return;
    if (keys.size >= MAX_OPEN || through.length >= MAX_DEPTH) cutShort.add(macro);
    else {
      seen.set(macro, keys.add(key));
      queue.push({ macro, site, templates, extra, through: [macro, ...through] });
    }
  }
  for (const deed of deeds) add(deed, []);
  for (const { site: inCallee, macro, templates: open, extra: openExtra, through } of queue) {
    for (const { caller, call } of graph.callsOf(macro)) {
      if (passed.length >= MAX_PASSED) {
        cutShort.add(macro);
        break;
      }
      const site = siteIn(inCallee, macro, caller);
      if (site === null) continue;
      const templates = open.map((template) => fillIn(template, call));
      const extra = openExtra && fillIn(openExtra, call);
      passed.push({ site, templates, extra, caller, call, through });
      if (caller.macro) add({ site, macro: caller.macro, templates, extra }, through);
    }
  }
  return { passed, cutShort };
}
