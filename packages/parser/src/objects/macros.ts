// The objects that `def`, `rdef`, `cdef` and `clone` make.
import type { Range } from '../tokens.js';
import type { Call, Definition, Expression, Node } from '../tree/nodes.js';
import type { Argument, ChainCall, ParsedObject } from '../types.js';
import { toArgument } from './arguments.js';
import { addObject, type Collector, mayBeNamed } from './collector.js';

const rangeOf = ({ start, end }: Range): Range => ({ start, end });

export function addDefinition(collector: Collector, node: Definition, parent: Node | undefined): ParsedObject | null {
  const { keyword, name, params, body, start } = node;
  if (!mayBeNamed(collector, name.text, start)) return null;
  if (body) {
    const code = body.type === 'body' ? body.inside : rangeOf(body);
    return addObject(collector, node, {
      kind: keyword,
      name: name.text,
      nameStart: name.start,
      node,
      params,
      body: code,
    });
  }
  // A lone name is a fragment in a body, and a slip anywhere else. More words are prose, or another language.
  if (!collector.owner && parent?.type !== 'error') {
    const message = `"${name.text}" has no body. Write ${keyword} ${name.text} '...'.`;
    collector.faults.push({ id: 'bad-definition', offset: start, message });
  }
  return null;
}

/** Adds the macro that a call's first argument names, if that is a plain string. */
function addNamedBy(
  collector: Collector,
  node: Call,
  name: Argument,
  given: Pick<ParsedObject, 'kind' | 'body' | 'call'>,
): ParsedObject | null {
  if (name.literal === null || !mayBeNamed(collector, name.literal, node.start)) return null;
  const nameStart = name.start + Math.max(0, name.source.indexOf(name.literal));
  return addObject(collector, node, { name: name.literal, nameStart, node, ...given });
}

/** Returns null for a query, which changes no chain. */
export function addChainCall(collector: Collector, node: Call): ChainCall | null {
  const list = node.arguments.slice(0, 4).map((argument) => toArgument(collector, argument));
  const [name, code = null, key = null, flags = null] = list;
  if (!name || list.some(({ literal }) => literal === '?')) return null;
  // Flags are used as a number and not as text, so `0x20` needs no conversion.
  if (flags && node.arguments[3]?.type === 'number') flags.literal = flags.source;
  const call = { name, code, key, flags, owner: collector.owner, node, ...collector.lines.span(node.start, node.end) };
  collector.chainCalls.push(call);
  return call;
}

/** Only a call that names its chain is an object. */
export function addChainPiece(collector: Collector, call: ChainCall): ParsedObject | null {
  return addNamedBy(collector, call.node, call.name, { kind: 'cdef', body: call.code && rangeOf(call.code), call });
}

/** `clone("copy", "original")` defines a macro when it runs, as an `rdef` with a computed body does. */
export function addClone(collector: Collector, node: Call): ParsedObject | null {
  const [name, original] = node.arguments;
  if (!name || !original) return null;
  return addNamedBy(collector, node, toArgument(collector, name), { kind: 'rdef', body: rangeOf(original) });
}

/** The body of a macro or of a chain's piece, or the expression that yields it. */
export function bodyOf({ node }: ParsedObject): Expression | null {
  if (node.type === 'definition') return node.body;
  return node.type === 'call' ? (node.arguments[1] ?? null) : null;
}
