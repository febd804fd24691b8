export const COMMENT_STYLES = ['rst', 'esrf', 'robodoc', 'plain'] as const;
export type CommentStyle = (typeof COMMENT_STYLES)[number];

export interface ModelOptions {
  /** One folder or several. A single file is taken too. */
  path: string | string[];
  /** Globs, relative to each folder, in any case. */
  include: string[];
  exclude: string[];
  /** Globs of files that are batch files whatever they look like; after a `!`, of files that are not. */
  batch: string[];
  /** For files that are not Unicode. Null means Windows-1252, with a message that this is a guess. */
  encoding: string | null;
  showHidden: boolean;
  showAnonymous: boolean;
  order: 'file' | 'alphabetical';
  /** `false` turns a style off. */
  commentStyles: Partial<Record<CommentStyle, boolean>>;
  /** Also show the `"""` comments after the first. */
  showLaterComments: boolean;
  /** The start-up files, in the order in which SPEC reads them. */
  entry: string[];
  /** SPEC's `config` file. Null means the one in the tree, if there is any. */
  hardware: string | null;
}

export const DEFAULT_OPTIONS: ModelOptions = {
  path: 'macros',
  include: ['**/*.{mac,do,rst}', '**/{README,index}.md'],
  exclude: [],
  batch: [],
  encoding: null,
  showHidden: false,
  showAnonymous: false,
  order: 'file',
  commentStyles: {},
  showLaterComments: false,
  entry: [],
  hardware: null,
};

export function withDefaults(options: Partial<ModelOptions>): ModelOptions {
  const given = Object.entries(options).filter(([key, value]) => key in DEFAULT_OPTIONS && value !== undefined);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
}
