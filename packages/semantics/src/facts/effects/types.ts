import type { EffectAction, EffectKind } from '#language';
import type { Range } from '#parser';
import type { Template } from '../code/templates.js';

/** An effect as it is written in one file, before constants and arguments are substituted. */
export interface EffectSite {
  line: number;
  kind: EffectKind;
  action: EffectAction;
  target: Template;
  /** A Tango or TACO device's command or attribute. */
  member: Template | null;
  value: Template | null;
  /** Whether it stands in the loop of a site's own scan: a loop that follows `scan_head`. */
  isInScan: boolean;
}

/** What a call gives for one `$n` or parameter. */
export interface PassedArgument {
  /** Its value, used if the callee evaluates it as an expression. */
  code: Template;
  /** Its source text, used if the callee puts it into a string. */
  text: Template;
}

/** A call of anything except one of SPEC's own functions. */
export interface CallSite extends Range {
  line: number;
  name: string;
  arguments: PassedArgument[];
  /** Whether a `$*` follows them, which passes on the caller's own arguments. */
  passesAll: boolean;
  /** Whether it ends a macro that reads no arguments, as in `def a 'b'`. The words after that macro then follow it. */
  isAlias: boolean;
  /** See `EffectSite`. */
  isInScan: boolean;
  isConditional: boolean;
  /** The end of the top-level statement that holds it. */
  statementEnd: number;
}

/** What one macro's body, or a file's top level, does when it runs. The definitions nested in it have their own. */
export interface Actions {
  effects: EffectSite[];
  calls: CallSite[];
  /** Each name that is not local and may be a macro, once. */
  names: string[];
  /** The places where it runs code that is only known at run time. */
  computed: { line: number; source: string }[];
  /** The variables that name a motor or hold code, each with the macros that run after it is set and might change it. */
  exposed: { line: number; name: string; callees: string[] }[];
}
