import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { within } from './roots.js';

/** A git ref cannot be read. The message says why, and what to do. */
export class GitRefError extends Error {}

/** Git sets these for its hooks. They would make every folder look like the top of its repository. */
const NO_REPOSITORY = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
/** These settings are turned off, because git would otherwise leave files out or write into the repository. */
const SWITCHED_OFF = ['core.sparseCheckout', 'index.sparse', 'core.splitIndex', 'core.fsmonitor'];
/** Where the rest of the repository is put if a link leads there. No search for macros enters a dot folder. */
const LINKED = '.specdoc-linked';

function run(folder: string, args: string[], env: Record<string, string> = {}) {
  const settings = SWITCHED_OFF.flatMap((name) => ['-c', `${name}=false`]);
  const result = spawnSync('git', ['-C', folder, ...settings, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...NO_REPOSITORY, LC_ALL: 'C', ...env },
    maxBuffer: Infinity,
  });
  if (result.error) throw new GitRefError('git cannot be run. Install it, or name a folder in place of the git ref.');
  return { output: result.status === 0 ? result.stdout.replace(/\n$/, '') : null, complaint: result.stderr.trim() };
}

const revParse = (folder: string, ...args: string[]): string | null => run(folder, ['rev-parse', ...args]).output;

function treeOf(folder: string, name: string): string | null {
  return revParse(folder, '--verify', '--quiet', '--end-of-options', name);
}

interface Repository {
  gitDir: string;
  /** The folder's path in the repository: empty, or with a `/` at its end. */
  prefix: string;
  /** The root of the working tree; null for a bare repository. */
  top: string | null;
}

/** A folder need not be on disk: it may have been removed since, or lie outside a sparse checkout. */
function findRepository(folder: string, ref: string): Repository {
  let [existing, rest] = [resolve(folder), ''];
  while (!existsSync(existing) && dirname(existing) !== existing) {
    [existing, rest] = [dirname(existing), `${basename(existing)}/${rest}`];
  }
  const { output: gitDir, complaint } = run(existing, ['rev-parse', '--absolute-git-dir']);
  if (gitDir !== null) {
    return {
      gitDir,
      prefix: `${revParse(existing, '--show-prefix') ?? ''}${rest}`,
      top: revParse(existing, '--show-toplevel'),
    };
  }
  if (!complaint.includes('not a git repository')) throw new GitRefError(`git cannot read "${folder}". ${complaint}`);
  throw new GitRefError(`"${folder}" is not in a git repository, so "${ref}" cannot be looked up. Name a folder.`);
}

/** Whether the repository around `folder` has such a tag, branch or commit. False where there is no repository. */
export function isGitRef(folder: string, ref: string): boolean {
  try {
    return treeOf(findRepository(folder, ref).gitDir, `${ref}^{tree}`) !== null;
  } catch (error) {
    if (error instanceof GitRefError) return false;
    throw error;
  }
}

function writeTree({ gitDir }: Repository, tree: string, target: string): void {
  mkdirSync(target, { recursive: true });
  const env = { GIT_DIR: gitDir, GIT_WORK_TREE: target, GIT_INDEX_FILE: join(target, '.specdoc-index') };
  const read = run(target, ['read-tree', tree], env);
  const { output, complaint } = read.output === null ? read : run(target, ['checkout-index', '--all', '--force'], env);
  rmSync(env.GIT_INDEX_FILE, { force: true });
  if (output === null) throw new GitRefError(`git cannot write the files. ${complaint}`);
}

function linksIn({ gitDir }: Repository, tree: string): string[] {
  const entries = run(gitDir, ['ls-tree', '-r', '-z', tree]).output?.split('\0') ?? [];
  return entries.filter((entry) => entry.startsWith('120000')).map((entry) => entry.slice(entry.indexOf('\t') + 1));
}

/**
 * Repairs the links that lead out of the folder, which would be broken in its copy. Each then leads to what the
 * repository held there at the ref, or to the disk if it points outside the repository.
 */
function repairLinks(repository: Repository, root: string, tree: string, target: string): void {
  const top = repository.top ?? repository.gitDir;
  const folder = resolve(top, repository.prefix);
  for (const path of linksIn(repository, tree)) {
    const link = join(target, path);
    if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const place = resolve(folder, dirname(path), readlinkSync(link));
    const [inFolder, inRepository] = [within(folder, place), within(top, place)];
    rmSync(link);
    // A link to a folder above is never followed.
    if (within(place, folder) !== null) continue;
    if (inFolder === null && inRepository !== null && !existsSync(join(target, LINKED))) {
      writeTree(repository, root, join(target, LINKED));
    }
    const copy = inFolder ?? (inRepository === null ? null : join(LINKED, inRepository));
    symlinkSync(copy === null ? place : relative(dirname(link), join(target, copy)) || '.', link);
  }
}

/**
 * Replaces the folder `into` with what `folder` held at a git ref. The repository's own files and index stay as
 * they are.
 */
export function writeFolderAtRef(folder: string, ref: string, into: string): void {
  const repository = findRepository(folder, ref);
  const { gitDir, prefix } = repository;
  const root = treeOf(gitDir, `${ref}^{tree}`);
  if (root === null) {
    const fetch = `git fetch --tags${revParse(gitDir, '--is-shallow-repository') === 'true' ? ' --unshallow' : ''}`;
    throw new GitRefError(`git knows no "${ref}" in "${folder}". Correct it, or run "${fetch}".`);
  }
  const tree = treeOf(gitDir, `${root}:${prefix}`);
  // For a submodule that is not checked out, git has only the id of a commit.
  if (tree === null || treeOf(gitDir, `${tree}^{tree}`) !== tree) {
    const wasEverKept = run(gitDir, ['rev-list', '--all', '-1', '--', `:(top,literal)${prefix}`]).output;
    throw new GitRefError(
      wasEverKept
        ? `At "${ref}" there was no folder "${prefix}". Choose another ref.`
        : `git does not track "${folder}", so "${ref}" does not hold it. Correct the path, or name a folder in place of the ref.`,
    );
  }
  const target = resolve(into);
  rmSync(target, { recursive: true, force: true });
  writeTree(repository, tree, target);
  repairLinks(repository, root, tree, target);
}
