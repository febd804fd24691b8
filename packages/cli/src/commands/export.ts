import { join, resolve, sep } from 'node:path';
import { findBrokenReferences } from '#checks';
import { createResolver } from '#docs';
import {
  counted,
  createRenderContext,
  describeManual,
  loadInventories,
  type Manual,
  NO_ADDRESSES,
  type RenderContext,
  slugify,
} from '#render';
import { type Diagnostic, formatDiagnostic } from '#semantics';
import { PROMPT_HELP, within } from '#workspace';
import { withFlagName } from '../flag-names.js';
import { DEFAULT_TITLE, type EXPORT_FORMATS, type Flags } from '../flags.js';
import { readMacros, withShellNames } from '../input.js';
import { checkFolder, type Files, syncFolder } from '../output/sync.js';
import { say, withProgress } from '../terminal.js';
import { UsageError } from '../usage-error.js';

interface ExportFlags extends Flags {
  format: (typeof EXPORT_FORMATS)[number];
  out: string;
  paper: string;
  browser?: string;
}

const MAX_LISTED = 20;

async function write(manual: Manual, { format, out, paper, browser }: ExportFlags): Promise<Files> {
  if (format === 'man') return (await import('../write/man.js')).writeMan(manual);
  if (format === 'markdown') return (await import('../write/markdown.js')).writeMarkdown(manual);
  if (format === 'text') {
    const { toText } = await import('../write/text.js');
    const style = { width: 80, colour: false };
    return new Map(manual.chapters.map(({ name, tree }) => [`${name}.txt`, toText(tree.children, style)]));
  }
  const { findBrowser, printPdf } = await import('../write/pdf.js');
  const options = { browser: findBrowser(browser), paper };
  const name = `${slugify(manual.title).toLowerCase()}.pdf`;
  checkFolder(out, format, name);
  return new Map([[name, await withProgress('Printing the PDF', () => printPdf(manual, options))]]);
}

async function exportPromptHelp(
  context: RenderContext,
  { out, format, title = DEFAULT_TITLE }: ExportFlags,
): Promise<number> {
  const { files, command } = (await import('../write/prompt-help.js')).writePromptHelp(context, title, resolve(out));
  syncFolder(out, format, files);
  if (command !== 'doc') say(`These macros already use the name "doc", so the command is "${command}".`);
  say(
    `Wrote ${files.size} files. In SPEC, read ${resolve(out, PROMPT_HELP.macroFile)} with qdo, and type "${command}".`,
  );
  return 0;
}

/** An export that lies in the macro folder must not be read back as part of it. */
function excluding(paths: string[], { out, format, exclude = [] }: ExportFlags): string[] {
  const inside = paths.flatMap((path) => within(resolve(path), resolve(out)) ?? []);
  if (inside.includes('') && (format === 'markdown' || format === 'spec')) {
    const [what, folder] = format === 'spec' ? [PROMPT_HELP.macroFile, 'help'] : ['Markdown', 'manual'];
    throw new UsageError(`${what} in the macro folder would be read as part of it. Try --out ${join(out, folder)}.`);
  }
  // Every command passes over the help for SPEC's prompt, and the other formats are no input.
  if (format !== 'markdown') return exclude;
  return [...exclude, ...inside.map((path) => path.replaceAll(sep, '/').replace(/[^\w/-]/gu, '\\$&'))];
}

function report(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics.slice(0, MAX_LISTED))
    say(withFlagName(diagnostic.id, formatDiagnostic(diagnostic)));
  if (diagnostics.length > MAX_LISTED) say(`… and ${diagnostics.length - MAX_LISTED} more. "specdoc check" lists all.`);
}

export async function exportManual(paths: string[], flags: ExportFlags): Promise<number> {
  const { out, format, onBrokenReferences } = flags;
  if (format === 'html') return (await import('./build.js')).exportSite(paths, flags);
  const project = await readMacros(paths, { ...flags, exclude: excluding(paths, flags) });
  const { externals, diagnostics } = loadInventories(flags.inventory ?? [], process.cwd());
  const resolver = createResolver(project, { externals });
  const broken = onBrokenReferences === 'ignore' ? [] : findBrokenReferences(project, resolver, flags.ignoreReferences);
  const faults = [...diagnostics, ...project.diagnostics.filter(({ severity }) => severity !== 'info'), ...broken];
  report(withShellNames(project, faults));
  if (onBrokenReferences === 'throw' && broken.length > 0) {
    say(`specdoc: Nothing was written, because of ${counted(broken.length, 'broken reference')}.`);
    return 1;
  }

  if (format === 'spec') return exportPromptHelp(createRenderContext(project, NO_ADDRESSES, { resolver }), flags);
  const files = await write(describeManual(project, flags.title ?? DEFAULT_TITLE, { resolver }), flags);
  syncFolder(out, format, files);
  const [first = ''] = files.keys();
  say(files.size === 1 ? `Wrote ${join(out, first)}.` : `Wrote ${files.size} files. Begin with ${join(out, first)}.`);
  return 0;
}
