import { MESSAGES, type MessageId } from './messages.js';

type Values = Record<string, string | number>;

/** The fixed words of the pages in one language. All that it returns is text, never HTML. */
export interface Words {
  /** A message with its values filled in. A number named `count` also chooses among its plural forms. */
  say(id: MessageId, values?: Values): string;
  /** As `say`, with the digits of `count` grouped as the language does: 1,200 or 1.200. */
  count(id: MessageId, count: number, values?: Values): string;
  /** For a text whose English is not in `MESSAGES`. */
  translate(id: string, english: string): string;
}

/** The order in which a message lists the forms that its language has, as in Docusaurus's own messages. */
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** Gives the place, in such a list, of the form for a count. */
function createFormFinder(locale: string): (count: number) => number {
  const rules = new Intl.PluralRules(locale);
  const { pluralCategories } = rules.resolvedOptions();
  const forms = PLURAL_FORMS.filter((form) => pluralCategories.includes(form));
  return (count) => forms.indexOf(rules.select(count));
}

/** A site may give a locale any name, and `Intl` refuses one such as `pt_BR`. Docusaurus then takes English rules too. */
function validLocale(name: string): string {
  try {
    return new Intl.Locale(name).toString();
  } catch {
    return 'en';
  }
}

/** A message whose translation is missing, empty or still the English follows the rules of English. */
export function createWords(locale: string, translations: ReadonlyMap<string, string>): Words {
  let findForm: ((count: number) => number) | undefined;
  const translate: Words['translate'] = (id, english) => translations.get(id) || english;
  const isEnglish = (id: MessageId): boolean => translate(id, MESSAGES[id]) === MESSAGES[id];

  function formOf(id: MessageId, count: Values[string] | undefined): string {
    const message = translate(id, MESSAGES[id]);
    if (typeof count !== 'number') return message;
    const forms = message.split('|');
    if (isEnglish(id)) return forms[Number(count !== 1)] ?? message;
    findForm ??= createFormFinder(validLocale(locale));
    return forms[Math.min(findForm(count), forms.length - 1)] ?? message;
  }

  const fill = (form: string, values: Values): string =>
    form.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(values, name) ? String(values[name]) : whole));

  return {
    translate,
    say: (id, values) => (values ? fill(formOf(id, values.count), values) : translate(id, MESSAGES[id])),
    count: (id, count, values) =>
      fill(formOf(id, count), {
        ...values,
        count: count < 1000 ? count : count.toLocaleString(isEnglish(id) ? 'en' : validLocale(locale)),
      }),
  };
}

export const ENGLISH = createWords('en', new Map());
