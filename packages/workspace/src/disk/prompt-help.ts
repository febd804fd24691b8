/** What `specdoc export --format spec` writes: a macro file, and beside it the folder of help files that it shows. */
export const PROMPT_HELP = { macroFile: 'specdoc.mac', folder: 'specdoc-help' };
