import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { remarkSpec } from '#remark';
import { logger } from '../docusaurus-packages.js';
import { PLUGIN_NAME } from '../name.js';
import { linkModule } from './link-modules.js';
import { fromQuery } from './link-request.js';
import { linkIndexOf, stampPath } from './linker.js';

export type BundlerConfig = Exclude<ReturnType<NonNullable<Plugin['configureWebpack']>>, void>;

/** A rule of the bundler, or one of its loaders. */
interface BundlerRule {
  loader?: unknown;
  options?: {
    beforeDefaultRemarkPlugins?: unknown[];
    dependencies?: string[];
    markdownConfig?: unknown;
    processors?: unknown;
  };
  use?: unknown;
  oneOf?: unknown;
  rules?: unknown;
}

interface Compiler {
  options: { module: { rules: unknown }; cache?: boolean | { type: string; version?: string } };
}

const NOT_WIRED = `${PLUGIN_NAME}: the directives could not be wired in, because Docusaurus's MDX loader was not found.
Add this line to the options of the docs, blog and pages plugins, unless it is there:
  beforeDefaultRemarkPlugins: [remarkSpec],
and this one to the top of the config:
  import remarkSpec from '${PLUGIN_NAME}/remark';`;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function mdxLoadersIn(rules: unknown): BundlerRule[] {
  return [rules].flat().flatMap((entry) => {
    if (typeof entry !== 'object' || entry === null) return [];
    const rule: BundlerRule = entry;
    const isMdx = /@docusaurus[\\/]mdx-loader/.test(String(rule.loader)) && rule.options?.markdownConfig;
    return isMdx ? [rule] : [rule.use, rule.oneOf, rule.rules].flatMap(mdxLoadersIn);
  });
}

/** Adds the remark plugin to every MDX loader, once. Docusaurus has no hook for this. */
export function wire(rules: unknown, dependency: string): void {
  const loaders = mdxLoadersIn(rules);
  if (loaders.length === 0) logger.warn(NOT_WIRED);
  for (const loader of loaders) {
    const { beforeDefaultRemarkPlugins = [], dependencies = [] } = loader.options ?? {};
    if (dependencies.includes(dependency)) continue;
    loader.options = {
      ...loader.options,
      // These were built from the old list.
      processors: undefined,
      beforeDefaultRemarkPlugins: [...beforeDefaultRemarkPlugins, remarkSpec],
      dependencies: [...dependencies, dependency],
    };
  }
}

/** A file that changes with our own code, so that no cache keeps pages that an older release compiled. */
function writeFingerprint(path: string): string {
  const hash = createHash('sha1');
  for (const folder of [here('.'), ...['remark', 'docs', 'semantics'].map((layer) => here(`../../../${layer}/src`))]) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
      if (name.endsWith('.js')) hash.update(readFileSync(join(folder, name)));
  }
  const digest = hash.digest('hex');
  if (!existsSync(path) || readFileSync(path, 'utf8') !== digest) writeFileSync(path, digest);
  return path;
}

export function bundlerConfig(context: LoadContext): BundlerConfig {
  const fingerprint = writeFingerprint(join(dirname(stampPath(context)), 'remark.stamp'));
  const options = { answer: (query: string): string => linkModule(fromQuery(query), linkIndexOf(context)) };
  function apply({ options: { module, cache } }: Compiler): void {
    wire(module.rules, fingerprint);
    // Before Docusaurus 3.8 the MDX loader ignores its `dependencies`, so webpack's whole cache rests on the file too.
    if (typeof cache === 'object' && cache.version) cache.version += readFileSync(fingerprint, 'utf8');
  }
  return {
    module: {
      rules: [{ test: /\.specstamp$/, type: 'javascript/auto', use: [{ loader: here('loader.cjs'), options }] }],
    },
    // A bundler plugin sees the rules of all the site's plugins, and this hook only those before ours.
    plugins: [{ apply }],
  };
}
