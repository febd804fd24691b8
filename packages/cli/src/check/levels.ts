import { nearRuleIds, RULES, ruleOf } from '#checks';
import { type Diagnostic, didYouMean, type Level, type Rule, severityOf } from '#semantics';
import { withFlagName } from '../flag-names.js';
import { UsageError } from '../usage-error.js';

const LEVELS = new Map<string, Level>([
  ['off', 'off'],
  ['info', 'info'],
  ['warn', 'warning'],
  ['warning', 'warning'],
  ['error', 'error'],
]);

function rulesNamed(name: string): string[] {
  const ids = RULES.map(({ id }) => id);
  const named = ids.filter((id) => (name.endsWith('*') ? id.startsWith(name.slice(0, -1)) : id === name));
  if (named.length > 0) return named;
  const remedy = didYouMean(nearRuleIds(name), '"specdoc check --list-rules" lists them.');
  throw new UsageError(`There is no rule "${name}". ${remedy}`);
}

export interface LevelFlags {
  /** Each is `id=level`, where the id may end in `*`. A later one wins, and all win over the other two flags. */
  rule?: string[];
  style?: boolean;
  strict?: boolean;
}

function levelOf(rule: Rule, { style, strict }: LevelFlags): Level {
  if (style && rule.group === 'Style guide') return severityOf(rule);
  return strict && isAboutCode(rule.id) && rule.level === 'info' ? 'warning' : rule.level;
}

/** Whether a rule finds what would go wrong in SPEC, and not in the docs or in the reading of files. */
export function isAboutCode(id: string): boolean {
  const group = ruleOf(id)?.group;
  return group === 'SPEC syntax' || group === 'Bugs in the code';
}

export function toLevels(flags: LevelFlags): Map<string, Level> {
  const levels = new Map(RULES.map((rule): [string, Level] => [rule.id, levelOf(rule, flags)]));
  for (const setting of flags.rule ?? []) {
    const [name = '', ...words] = setting.split('=');
    const ids = rulesNamed(name);
    const level = LEVELS.get(words.join('='));
    if (!level) throw new UsageError(`"${setting}" sets no level. Write ${name}=off, =info, =warning or =error.`);
    for (const id of ids) levels.set(id, level);
  }
  return levels;
}

export function applyLevels(diagnostics: Diagnostic[], levels: Map<string, Level>): Diagnostic[] {
  return diagnostics.flatMap(({ id, severity: own, file, line, column, endLine, endColumn, message }) => {
    const severity = levels.get(id) ?? own;
    return severity === 'off'
      ? []
      : [{ id, severity, file, line, column, endLine, endColumn, message: withFlagName(id, message) }];
  });
}
