// Ways to run some of the rules alone, for programs and for the outputs other than `check`.
import { createIgnoreList, type Resolver } from '#docs';
import type { Diagnostic, Project } from '#semantics';
import { argumentUndocumented } from './argument-undocumented.js';
import { brokenReference } from './broken-reference.js';
import { cdefKeyNeverAdded } from './cdef-key-never-added.js';
import { runRules } from './check.js';
import { documentedArgumentUnknown } from './documented-argument-unknown.js';
import { CHECKS } from './index.js';

/** The references and embeds in the tree's own comments and pages that lead nowhere. */
export function findBrokenReferences(project: Project, resolver: Resolver, ignore: string[] = []): Diagnostic[] {
  return runRules([brokenReference], project, { resolver, isIgnored: createIgnoreList(ignore) });
}

/** Argument tables that name arguments which the macro does not have, or leave out some that it has. */
export function findArgumentMismatches(project: Project): Diagnostic[] {
  return runRules([documentedArgumentUnknown, argumentUndocumented], project);
}

/** The `cdef` calls that delete, disable or enable a key that nothing in the tree adds. */
export function findUnmatchedDeletes(project: Project): Diagnostic[] {
  return runRules([cdefKeyNeverAdded], project);
}

/** Where reST comments depart from the SPEC documentation style guide. */
export function findStyleFaults(project: Project): Diagnostic[] {
  const rules = CHECKS.filter(({ group }) => group === 'Style guide');
  return runRules(rules, project);
}
