import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { makeFolder, writeFiles } from './folder.js';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const PLUGIN = 'docusaurus-plugin-spec-macros';
export const DOCUSAURUS = join(CHECKOUT, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');

/** Docusaurus takes other paths under NODE_ENV=test, and these tests are about the real ones. */
export function userEnvironment() {
  const isOurs = (name) =>
    /^(?:NODE_ENV|TEST|VITEST.*|npm_(?:lifecycle|package|config_local_prefix).*|BASE_URL|FORCE_COLOR)$/.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isOurs(name));
  // The tests use a cache, but not the developer's own.
  const SPECDOC_CACHE = join(CHECKOUT, 'node_modules/.cache/specdoc');
  return { ...Object.fromEntries(inherited), SPECDOC_CACHE, NO_UPDATE_NOTIFIER: '1', BROWSER: 'none' };
}

/** Resolves to the exit code, stdout, and `output`: both streams, without colours. */
export function run(command, args, cwd, env = {}) {
  return new Promise((resolve) => {
    execFile(
      command,
      args,
      { cwd, env: { ...userEnvironment(), ...env }, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => {
        const code = error ? Number(error.code) || 1 : 0;
        resolve({ code, stdout, output: stripVTControlCharacters(stdout + stderr) });
      },
    );
  });
}

/** A strict site config with the classic preset. `changes` replace its fields. */
export function siteConfig(changes = {}) {
  const config = {
    title: 'Test site',
    url: 'https://example.org',
    baseUrl: '/',
    onBrokenLinks: 'throw',
    onBrokenAnchors: 'throw',
    future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true } },
    presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
    plugins: [PLUGIN],
    ...changes,
  };
  return `export default ${JSON.stringify(config, null, 2)};\n`;
}

/** A site outside the checkout that uses the checkout's build and dependencies. */
export function makeSite(files) {
  const parent = makeFolder();
  const folder = join(parent, 'site');
  symlinkSync(join(CHECKOUT, 'node_modules'), join(parent, 'node_modules'));
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(CHECKOUT, join(folder, 'node_modules', PLUGIN));
  writeFiles(folder, {
    'package.json': '{"private": true}',
    'docusaurus.config.js': siteConfig(),
    'docs/index.md': '# Home\n',
    ...files,
  });
  const docusaurus = (...args) => run(process.execPath, [DOCUSAURUS, ...args], folder);
  return {
    folder,
    docusaurus,
    write: (more) => writeFiles(folder, more),
    /** Throws with the output if the build fails. */
    async build() {
      const result = await docusaurus('build');
      if (result.code !== 0) throw new Error(result.output);
      return result;
    },
    /** The built page at a route, less the `baseUrl`. */
    html(route) {
      const path = join(folder, 'build', route.replace(/\/$/, ''));
      return readFileSync(existsSync(`${path}.html`) ? `${path}.html` : join(path, 'index.html'), 'utf8');
    },
    remove: () => rmSync(dirname(folder), { recursive: true, force: true }),
  };
}
