// The words that reach the theme as data. Docusaurus finds those of the theme's own code by itself.
import type { LoadContext, Plugin, TranslationFile } from '@docusaurus/types';
import { getOrAdd } from '#queries';
import { createWords, listMessages } from '#render';
import type { Instance } from './instance.js';
import type { PluginOptions } from './options.js';

type Hooks = Pick<Plugin<Instance>, 'getTranslationFiles' | 'translateContent'>;

function translateInstance(instance: Instance, locale: string, files: TranslationFile[]): Instance {
  const messages = files.flatMap(({ content }) => Object.entries(content));
  const words = createWords(locale, new Map(messages.map(([id, { message }]) => [id, message])));
  return {
    ...instance,
    words,
    options: { ...instance.options, title: words.translate('title', instance.options.title) },
  };
}

export function createTranslationHooks({ i18n }: LoadContext, { title }: PluginOptions): Hooks {
  // An instance must stay the same object while no file changes. New translations make Docusaurus start a new plugin.
  const translated = new WeakMap<Instance, Instance>();
  return {
    getTranslationFiles: () => [
      { path: 'words', content: { title: { message: title, description: 'The option "title"' }, ...listMessages() } },
    ],
    translateContent: ({ content, translationFiles }) =>
      getOrAdd(translated, content, () => translateInstance(content, i18n.currentLocale, translationFiles)),
  };
}
