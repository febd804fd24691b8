import { parseMacroFile, readArguments } from '#parser';
import { scanCode } from './mentions.js';
import type { Mention, Scan } from './scan.js';

/** The tokenizer takes the strings in the second argument of a `cdef` for code, which is how `eval` takes its first. */
const AS_CODE = 'cdef(0,';

/** The names in the strings that `eval` is given, and the calls of it whose text is not wholly known. */
export function readEvals({ code, calls }: Scan): Pick<Scan, 'mentions' | 'computed'> {
  const mentions: Mention[] = [];
  const computed: Scan['computed'] = [];
  let readTo = 0;
  for (const { index, owner } of calls) {
    const token = code.tokens[index];
    if (!token?.text.startsWith('eval') || index < readTo) continue;
    const text = readArguments(code, index + 1, 1)?.[0];
    if (!text) continue;
    readTo = text.last;
    const inner = scanCode(parseMacroFile(`${AS_CODE}${text.source})`));
    for (const mention of inner.mentions) {
      mention.start += text.start - AS_CODE.length;
      mention.owner = owner;
      if (mention.body >= 0) mentions.push(mention);
    }
    if (text.literal === null || inner.computed.length > 0) {
      computed.push({ start: token.start, end: code.tokens[code.partners[index + 1] ?? 0]?.end ?? text.end, owner });
    }
  }
  return { mentions, computed };
}
