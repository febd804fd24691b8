import type { Scan } from '#remark';
import { fileDiagnostic } from '#semantics';
import { readText } from '#workspace';

export const isMarkdown = (path: string): boolean => /\.mdx?$/i.test(path);

/** The directives and roles of a Markdown page, under the name that the shell has for it. */
export async function scanPage(path: string, encoding: string | undefined): Promise<Scan> {
  const read = readText(path, encoding ?? null);
  if ('id' in read) {
    const { id, message } = read;
    const diagnostics = id === 'vanished' ? [] : [fileDiagnostic(id, path, message)];
    return { declarations: [], references: [], embeds: [], imports: [], diagnostics };
  }
  const { scanMarkdown } = await import('#remark');
  return scanMarkdown(read.text, path);
}
