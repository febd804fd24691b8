import { bodyOf, indexFrom, type ParsedObject, stringValue, visit } from '#parser';
import { addTo, groupBy, once } from '#queries';
import { type FileCode, shorten } from '#semantics';
import { type CodeFinding, type CodeInput, defineCodeRule } from './code-rule.js';
import { codeTokens } from './code-tokens.js';
import { nearCallers } from './near-callers.js';

/** A body's code without its comments, its layout and its outer braces. */
function codeText(code: FileCode, { body }: ParsedObject): string {
  const texts = body ? codeTokens(code, body) : [];
  return (texts[0] === '{' && texts.at(-1) === '}' ? texts.slice(1, -1) : texts).join(' ').trim();
}

/** A definition that does nothing only reserves a name, or switches a macro off. */
function differ(code: FileCode, one: ParsedObject, other: ParsedObject): boolean {
  const [a, b] = [codeText(code, one), codeText(code, other)];
  const doesNothing = (text: string): boolean => ['', 'break', 'continue', 'return'].includes(text);
  return !doesNothing(a) && !doesNothing(b) && (a !== b || one.params?.join() !== other.params?.join());
}

/** Where the file's top-level code mentions each name, as a word or in a string such as the argument of `clone`. */
function findMentions({ parsed }: FileCode): Map<string, { start: number }[]> {
  const mentions = new Map<string, { start: number }[]>();
  visit(parsed.tree, {
    enter(node) {
      if (node.type === 'name') addTo(mentions, node.text, node);
      if (node.type === 'string') addTo(mentions, stringValue(node.text), node);
      return node.type === 'definition' ? 'skip' : undefined;
    },
  });
  return mentions;
}

/** Pairs each top-level `def` with the previous one of the same name. Conditional definitions are skipped. */
function findRepeats({ parsed, conditional }: FileCode): [ParsedObject, ParsedObject][] {
  const defs = parsed.objects.filter(
    (macro) => macro.kind === 'def' && !macro.owner && bodyOf(macro)?.type === 'body' && !conditional.has(macro.node),
  );
  return [...groupBy(defs, ({ name }) => name).values()].flatMap((same) =>
    same.flatMap((later, index): [ParsedObject, ParsedObject][] => {
      const earlier = same[index - 1];
      return earlier ? [[earlier, later]] : [];
    }),
  );
}

function* findConflicts({ code, project }: CodeInput): Iterable<CodeFinding> {
  const mentions = once(() => findMentions(code));
  for (const [earlier, later] of findRepeats(code)) {
    if (!differ(code, earlier, later)) continue;
    // A definition that is run, copied or removed before the next one has served its purpose.
    const isUsed = [...nearCallers(project, later.name)].some((name) => {
      const places = mentions().get(name) ?? [];
      return indexFrom(places, earlier.end) < indexFrom(places, later.start);
    });
    if (isUsed) continue;
    const message = `${shorten(later.name)} is defined differently on line ${earlier.line}, and this definition replaces that one. Remove one of the two, or rename it.`;
    yield { start: later.nameStart, end: later.nameStart + later.name.length, message };
  }
}

export const conflictingDefinition = defineCodeRule({
  id: 'conflicting-definition',
  meaning: 'A file defines one name twice, differently.',
  find: findConflicts,
});
