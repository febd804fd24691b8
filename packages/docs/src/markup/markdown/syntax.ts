// The library's directive syntax reads a label as Markdown, so `__anon__` would turn bold and `<motor>` would stop an MDX
// compiler. These constructs go first, and take the whole head of one of our directives as its name, unparsed.
import type { Options } from 'mdast-util-from-markdown';

type Extension = NonNullable<Options['extensions']>[number];
type Construct = Exclude<NonNullable<Extension['text']>[string], unknown[] | undefined>;
type State = ReturnType<Construct['tokenize']>;
type Effects = Parameters<Construct['tokenize']>[0];
type Code = Parameters<State>[0];
/** Is called with the size of each block directive, before the directives inside it are parsed. */
type BlockListener = (characters: number, lines: number) => void;

const COLON = ':'.charCodeAt(0);
/** Limits the search for a closing bracket, which could otherwise run to the end of the paragraph. */
const MAX_LABEL = 1000;

const isLineEnd = (code: Code): boolean => code !== null && code < -2;
const charOf = (code: Code): string => (code !== null && code > 0 ? String.fromCharCode(code) : ' ');

function expectText(effects: Effects, text: string, ok: State, nok: State): State {
  return (code) => {
    if (text === '') return ok(code);
    if (charOf(code) !== text[0]) return nok(code);
    effects.consume(code);
    return expectText(effects, text.slice(1), ok, nok);
  };
}

/** Looks ahead for `::spec-`, or for three colons or more. */
function opening(isContainer: boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const done: State = (code) => {
        effects.exit('chunkText');
        return ok(code);
      };
      const more: State = (code) => {
        if (!isContainer || code !== COLON) return expectText(effects, 'spec-', done, nok)(code);
        effects.consume(code);
        return more;
      };
      return (code) => {
        effects.enter('chunkText');
        return expectText(effects, isContainer ? ':::' : '::', more, nok)(code);
      };
    },
  };
}

/** The library's construct reads the colons and the body. The rest of the first line goes into its name. */
function withRawHead(construct: Construct, onBlock?: BlockListener): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      // The library looks at `previous` to refuse a name that ends in `_`, as a whole head may.
      const context = Object.create(this, { previous: { value: null } });
      const start = this.now();
      const done: State = (code) => {
        const end = this.now();
        onBlock?.(end.offset - start.offset, end.line - start.line);
        return ok(code);
      };
      let state: State | undefined = construct.tokenize.call(context, effects, done, nok);
      const head: State = (code) => {
        if (code === null || isLineEnd(code)) return state?.(code);
        effects.consume(code);
        return head;
      };
      const colons: State = (code) => {
        state = state?.(code);
        return code === COLON ? colons : head;
      };
      return effects.check(opening(construct.concrete === true), colons, nok);
    },
  };
}

/** Matches from `open` to its `close`, across lines. It skips the text between quotes that `isQuote` accepts. */
function enclosed(open: string, close: string, isQuote: (char: string, previous: string) => boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let [depth, size, quote, previous] = [0, 0, '', ''];
      const lineStart: State = (code) => {
        if (code === null || isLineEnd(code)) return nok(code);
        effects.enter('chunkText');
        return inside(code);
      };
      const inside: State = (code) => {
        if (code === null || ++size > MAX_LABEL) return nok(code);
        if (isLineEnd(code)) {
          effects.exit('chunkText');
          effects.enter('lineEnding');
          effects.consume(code);
          effects.exit('lineEnding');
          return lineStart;
        }
        const char = charOf(code);
        const isEscaped = previous === '\\';
        if (quote) quote = char === quote ? '' : quote;
        else if (isQuote(char, previous)) quote = char;
        else if (!isEscaped) depth += Number(char === open) - Number(char === close);
        previous = isEscaped ? '' : char;
        effects.consume(code);
        if (depth > 0) return inside;
        effects.exit('chunkText');
        return ok;
      };
      return (code) => (charOf(code) === open ? lineStart(code) : nok(code));
    },
  };
}

const label = enclosed('[', ']', (char, previous) => char === '`' && previous === '[');
const attributes = enclosed('{', '}', (char, previous) => '"\''.includes(char) && previous === '=');

const role: Construct = {
  previous(code) {
    return code !== COLON;
  },
  tokenize(effects, ok, nok) {
    let hasKind = false;
    const done: State = (code) => {
      effects.exit('directiveTextName');
      effects.exit('directiveText');
      return ok(code);
    };
    const name: State = (code) => {
      const char = charOf(code);
      hasKind ||= char === '-';
      if (hasKind && /[a-z\d-]/i.test(char)) {
        effects.consume(code);
        return name;
      }
      effects.exit('chunkText');
      return effects.attempt(label, effects.attempt(attributes, done, done), hasKind ? done : nok)(code);
    };
    return (code) => {
      effects.enter('directiveText');
      effects.enter('directiveTextMarker');
      effects.consume(code);
      effects.exit('directiveTextMarker');
      effects.enter('directiveTextName');
      effects.enter('chunkText');
      return expectText(effects, 'spec', name, nok);
    };
  },
};

/**
 * Our directives alone: any other colon, as in the PV `ioc:m1`, is left to the rest of the pipeline.
 * The caller passes `directive()` of micromark-extension-directive, so that importing this file loads no parser.
 */
export function specSyntax(directives: Extension, onBlock?: BlockListener): Extension {
  const blocks = [directives.flow?.[COLON] ?? []].flat();
  return { text: { [COLON]: role }, flow: { [COLON]: blocks.map((block) => withRawHead(block, onBlock)) } };
}

/** False only for text in which `specSyntax` finds nothing, so that it need not be parsed. */
export function mayHoldDirectives(text: string): boolean {
  return /:spec[-[]/.test(text);
}
