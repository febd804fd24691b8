import type { ParsedFile, ParsedObject } from '#parser';
import type { Doc, Usage } from '#semantics';
import { countArguments } from './arguments.js';
import { callKey } from './calls.js';
import { documentedUsage } from './documented.js';
import { inferredArguments } from './inferred.js';
import { printedUsage } from './message.js';

/** `stated` is a usage that the comment gives outside its text, as ESRF's `%UU%` does. */
export type UsageReader = (macro: ParsedObject, doc: Doc | null, stated: string | null) => Usage;

/** Takes each macro's usage from the best source that has one. */
export function createUsageReader(parsed: ParsedFile, macroNames: ReadonlySet<string>): UsageReader {
  return (macro, doc, stated) => {
    const reads = countArguments(parsed, macro);
    const documented = doc ? documentedUsage(doc, macro.name, (name) => macroNames.has(name)) : [];
    if (stated) {
      const others = documented.filter((call) => callKey(call) !== callKey(stated) && call !== macro.name);
      return { lines: [stated, ...others], source: 'docs', reads };
    }
    if (documented.length > 0) return { lines: documented, source: 'docs', reads };
    if (macro.params) return { lines: [], source: 'signature', reads };
    const printed = printedUsage(macro, reads.count);
    // A message that is built at run time may show no more than the name.
    const isCut = printed.length === 1 && printed[0] === macro.name && (reads.count > 0 || reads.rest);
    if (printed.length > 0 && !isCut) return { lines: printed, source: 'message', reads };
    const inferred = reads.count > 0 && inferredArguments(parsed, macro, reads.count);
    if (inferred) return { lines: [`${macro.name} ${inferred}`], source: 'assignments', reads };
    return { lines: [], source: 'count', reads };
  };
}
