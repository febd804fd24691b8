// The parts that the results for a macro file consist of: its comments in three stages, and each fact.
import { contentsOfRst, createCommentReader, tagsOf } from '#docs';
import { addLazyFields, type Getters, memoize, once } from '#queries';
import {
  FACT_READERS,
  type FileBudget,
  type FileCode,
  type FileFacts,
  readChainCalls,
  readInitialValues,
  withFreshBudget,
} from '#semantics';
import type { InputFile, ReadSettings } from './input.js';
import type { Parts } from './parts.js';
import { type Stage, startStage } from './read-context.js';

/** reST that shows the date gives another result each day. */
const SHOWS_DATE = /\|today\||\bdate\s?::/i;

export function defineCommentParts(input: InputFile, settings: ReadSettings, { part }: Parts, hasRst: boolean) {
  // The stages of reading comments build on each other, and live as long as the syntax tree does.
  const readerOf = memoize(({ parsed }: FileCode) => {
    const stage = startStage(input, settings);
    const reader = createCommentReader(parsed, stage.context);
    const rstFaults = once(() => {
      reader.quoted();
      return [...stage.diagnostics];
    });
    return { stage, reader, rstFaults };
  });
  const isStorable = ({ usesOtherFiles }: Pick<Stage, 'usesOtherFiles'>): boolean =>
    !usesOtherFiles && !SHOWS_DATE.test(input.text);
  return {
    internal: part('internal', (code) => {
      const tagged = readerOf(code).reader.tagged();
      return new Set(code.parsed.objects.flatMap((object, index) => (tagsOf(tagged, object)?.internal ? index : [])));
    }),
    rst: part(
      'rst',
      (code) => {
        const { stage, reader, rstFaults } = readerOf(code);
        const diagnostics = rstFaults();
        return {
          contents: contentsOfRst(input.path, reader.quoted(), code.objects),
          diagnostics,
          usesOtherFiles: stage.usesOtherFiles,
        };
      },
      { objectDepth: 4, isStorable },
    ),
    docs: part(
      'docs',
      (code) => {
        const { stage, reader, rstFaults } = readerOf(code);
        const earlier = hasRst ? rstFaults().length : 0;
        return {
          ...reader.docs(),
          diagnostics: stage.diagnostics.slice(earlier),
          usesOtherFiles: stage.usesOtherFiles,
        };
      },
      { isStorable },
    ),
  };
}

export function defineFactParts(input: InputFile, settings: ReadSettings, { part }: Parts) {
  const limited = <Value>(name: string, read: (code: FileCode, budget: FileBudget) => Value) =>
    part(
      name,
      (code) => {
        const { context, diagnostics } = startStage(input, settings);
        return { value: read(withFreshBudget(code), context), diagnostics };
      },
      { objectDepth: 3 },
    );
  const repeating = {
    chainCalls: limited('chainCalls', readChainCalls),
    initialValues: limited('initialValues', readInitialValues),
  };
  const getters = Object.fromEntries(
    Object.entries(FACT_READERS).map(([name, { read, objectDepth }]) => [
      name,
      part<unknown>(name, (code) => read(withFreshBudget(code)), { objectDepth }),
    ]),
  ) as Getters<Omit<FileFacts, keyof typeof repeating>>;
  const facts: FileFacts = addLazyFields(
    {},
    {
      ...getters,
      chainCalls: () => repeating.chainCalls().value,
      initialValues: () => repeating.initialValues().value,
    },
  );
  return { facts, diagnostics: () => Object.values(repeating).flatMap((each) => each().diagnostics) };
}
