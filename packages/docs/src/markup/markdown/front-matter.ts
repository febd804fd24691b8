import { FAILSAFE_SCHEMA, load, YAMLException } from 'js-yaml';
import type { Node } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { frontmatter } from 'micromark-extension-frontmatter';
import { MAX_FRONT_MATTER_LENGTH } from '#semantics';
import type { ReadContext } from '../../read-context.js';
import { collapse } from '../white-space.js';

export interface FrontMatter {
  /** The offset after its closing line. */
  end: number;
  title: string | undefined;
}

/** The constructs that nest. Only the first block is needed, and these could make the rest slow to parse. */
const NESTING = ['attention', 'blockQuote', 'labelStartImage', 'labelStartLink', 'list'];

/** `key: value`, after any comments. Prose below a `---` rule mostly begins otherwise, or after a blank line. */
const OPENS_WITH_KEY = /^(?:#.*\n)*["']?[\w-]+["']? *:/;
/** A line that is not indented, and is not a key, comment or list item. */
const PROSE_LINE = /^(?![\w-]+ *:)\p{L}/mu;

const endOf = ({ position }: Node): number => position?.end.offset ?? 0;

/** The block between an opening `---` and the first line of `---` or `...`. */
function fencedBlock(text: string): { yaml: string; end: number } | undefined {
  if (!text.startsWith('---')) return undefined;
  const blocks = ['---', '...'].flatMap((close) => {
    const matter = { type: 'yaml', fence: { open: '---', close } };
    const [first] = fromMarkdown(text.slice(0, MAX_FRONT_MATTER_LENGTH), {
      extensions: [frontmatter(matter), { disable: { null: NESTING } }],
      mdastExtensions: [frontmatterFromMarkdown(matter)],
    }).children;
    return first?.type === 'yaml' ? [{ yaml: first.value, end: endOf(first) }] : [];
  });
  return blocks.sort((a, b) => a.end - b.end)[0];
}

/** Every value stays a string, so that `title: 1.10` keeps its zero. `line` counts from 0. */
function parseYaml(yaml: string): { data: unknown } | { reason: string; line: number } {
  try {
    return { data: load(yaml, { schema: FAILSAFE_SCHEMA, json: true }) };
  } catch (error) {
    if (error instanceof YAMLException) return { reason: error.reason, line: error.mark?.line ?? 0 };
    if (error instanceof RangeError) return { reason: 'it nests too deeply', line: 0 };
    throw error;
  }
}

function titleIn(data: unknown): string | undefined {
  const title = typeof data === 'object' && data !== null && 'title' in data ? data.title : undefined;
  return (typeof title === 'string' && collapse(title)) || undefined;
}

/** Finds the title in invalid YAML: by parsing its line alone, or else by taking the words after `title:`. */
function salvageTitle(yaml: string): string | undefined {
  const [line = '', words = ''] = /^title *:(.*)/m.exec(yaml) ?? [];
  const parsed = parseYaml(line);
  return titleIn('data' in parsed ? parsed.data : { title: words });
}

/** Reads the front matter. Returns undefined if there is none, as when the page opens with a `---` rule and prose. */
export function readFrontMatter(text: string, report: ReadContext['report']): FrontMatter | undefined {
  const block = fencedBlock(text);
  if (!block) return undefined;
  const { yaml, end } = block;
  const parsed = parseYaml(yaml);
  if ('data' in parsed) {
    const title = titleIn(parsed.data);
    const hasKeys = typeof parsed.data === 'object' && OPENS_WITH_KEY.test(yaml);
    return title || hasKeys || yaml.trim() === '' ? { end, title } : undefined;
  }
  const title = salvageTitle(yaml);
  if (!title && (!OPENS_WITH_KEY.test(yaml) || PROSE_LINE.test(yaml))) return undefined;
  const message = `The front matter is not valid YAML: ${parsed.reason}. Fix it; a value that holds ": " needs quotes.`;
  report({ id: 'bad-front-matter', line: parsed.line + 2, column: 1, message });
  return { end, title };
}
