// The text that an expression builds or a statement prints, with placeholders for the parts that are not known.
import { BUILTINS, type Conversion, formatConversion, isNumeric, readPrintfFormat } from '#language';
import { evaluateText } from './evaluate.js';
import { stringValue } from './strings.js';
import type * as Syntax from './tree/nodes.js';

export type PartialText<Placeholder> = (string | Placeholder)[];

/** What the caller of `textOf` knows beyond constants, and how it shows what is unknown. */
export interface TextResolver<Placeholder> {
  /** Is asked first about each node. It returns null to use SPEC's rules. */
  resolve(node: Syntax.Node): PartialText<Placeholder> | null;
  unknown(node: Syntax.Node): PartialText<Placeholder>;
  /** The text for a `printf` conversion whose value is missing, or is not known well enough to be formatted. */
  unformatted(
    conversion: Conversion,
    value?: { node: Syntax.Node; text: PartialText<Placeholder> },
  ): PartialText<Placeholder>;
}

/** The text of a node with more operands than this is unknown. */
const MAX_OPERANDS = 200;

/** A command gives its words with spaces between them, as `print` does. Neither has its final newline. */
export function textOf<Placeholder>(node: Syntax.Node, resolver: TextResolver<Placeholder>): PartialText<Placeholder> {
  return resolver.resolve(node) ?? builtText(node, resolver) ?? resolver.unknown(node);
}

function builtText<Placeholder>(
  node: Syntax.Node,
  resolver: TextResolver<Placeholder>,
): PartialText<Placeholder> | null {
  const joined = (nodes: Syntax.Node[], ...separator: string[]): PartialText<Placeholder> | null =>
    nodes.length > MAX_OPERANDS
      ? null
      : nodes.flatMap((each, at) => [...(at ? separator : []), ...textOf(each, resolver)]);
  switch (node.type) {
    case 'string':
      return [stringValue(node.text)];
    case 'group':
    case 'expressionStatement':
      return node.expression && textOf(node.expression, resolver);
    case 'concatenation':
    case 'word':
      return joined(node.parts);
    case 'sequence':
      return joined(node.items, ' ');
    case 'print':
      return joined(node.arguments, ' ');
    case 'command':
      return joined(node.words, ' ');
    case 'call': {
      const position = BUILTINS.get(node.callee.text)?.formatAt;
      const [format, ...values] = position ? node.arguments.slice(position - 1, MAX_OPERANDS) : [];
      return format ? fillFormat(textOf(format, resolver), values, resolver) : null;
    }
    default: {
      const text = evaluateText(node);
      return text === null ? null : [text];
    }
  }
}

/** What `sprintf` makes of a format and its values. */
export function fillFormat<Placeholder>(
  format: PartialText<Placeholder>,
  values: Syntax.Node[],
  resolver: TextResolver<Placeholder>,
): PartialText<Placeholder> {
  const pending = [...values];
  function convert(conversion: Conversion): PartialText<Placeholder> {
    const nodes = pending.splice(0, conversion.takes);
    const node = nodes[conversion.takes - 1];
    if (!node) return resolver.unformatted(conversion);
    const text = textOf(node, resolver);
    if (conversion.text === '%s') return text;
    const known = text.every((part) => typeof part === 'string') ? text.join('') : null;
    if (known === null && /^%[dig]$/.test(conversion.text)) return text;
    const widths = nodes.slice(0, -1).map((width) => evaluateText(width));
    const fits = known !== null && (conversion.text.endsWith('s') || isNumeric(known));
    const field = fits && widths.every((it) => it !== null) ? formatConversion(conversion, [...widths, known]) : null;
    return field === null ? resolver.unformatted(conversion, { node, text }) : [field];
  }
  return format.flatMap((part) =>
    typeof part === 'string'
      ? readPrintfFormat(part).flatMap((piece) => (typeof piece === 'string' ? [piece] : convert(piece)))
      : [part],
  );
}
