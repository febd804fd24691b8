import type { OptionValidationContext, ReportingSeverity } from '@docusaurus/types';
import type { InventorySource } from '#render';
import type { CommentStyle, ModelOptions } from '#semantics';
import { Joi } from './docusaurus-packages.js';
import { explainFaults, type SchemaShape } from './option-faults.js';
import { stopWith } from './stop.js';

interface SiteOptions {
  /** Tells several instances of the plugin apart. */
  id: string;
  routeBasePath: string;
  /** The heading of the index page. */
  title: string;
  onBrokenReferences: ReportingSeverity;
  /** Names, or globs such as `esrf_*`, that are not reported as broken. */
  ignoreReferences: string[];
  /** A file's address on the repository host, with `{path}` and optionally `{line}`. */
  repositoryUrl: string | null;
  inventories: InventorySource[];
  /** By the name of a frozen docs version, its macros: a folder, or a git ref of `path`. */
  versions: Record<string, { path: string | string[] } | { ref: string }>;
}

/** What a site's config may give. */
export type Options = Partial<SiteOptions & Omit<ModelOptions, 'entry'> & { entry: string | string[] }>;

/** After validation. The model fills in its own defaults. */
export type PluginOptions = SiteOptions & Partial<ModelOptions>;

const strings = Joi.array().items(Joi.string()).single();
const webAddress = Joi.string().pattern(/^https?:\/\/\S+$/, 'address that begins with http:// or https://');
const style = Joi.boolean();

const schema = Joi.object<PluginOptions>({
  path: strings.min(1),
  routeBasePath: Joi.string().allow('').default('macros'),
  title: Joi.string().default('Macros'),
  include: strings,
  exclude: strings,
  batch: strings,
  encoding: Joi.string().allow(null),
  showHidden: Joi.boolean(),
  showAnonymous: Joi.boolean(),
  order: Joi.string().valid('file', 'alphabetical'),
  commentStyles: Joi.object({ rst: style, esrf: style, robodoc: style, plain: style } satisfies Record<
    CommentStyle,
    unknown
  >),
  showLaterComments: Joi.boolean(),
  entry: strings,
  hardware: Joi.string().allow(null),
  onBrokenReferences: Joi.string().valid('ignore', 'log', 'warn', 'throw').default('warn'),
  ignoreReferences: strings.default([]),
  repositoryUrl: webAddress
    .pattern(/\{path\}/, 'address that holds {path}')
    .allow(null)
    .default(null),
  inventories: Joi.array()
    .items(Joi.object({ file: Joi.string().required(), url: webAddress.required() }))
    .default([]),
  versions: Joi.object()
    .pattern(Joi.string(), Joi.object({ path: strings.min(1), ref: Joi.string() }).xor('path', 'ref'))
    .default({}),
}).prefs({ abortEarly: false, messages: { 'boolean.base': '{{#label}} must be true or false, without quotes' } });

export function validateOptions({ validate, options }: OptionValidationContext<Options, PluginOptions>): PluginOptions {
  try {
    return validate(schema, options);
  } catch (error) {
    if (!Joi.isError(error)) throw error;
    // Docusaurus adds `id` to every plugin's options.
    const shape = schema.append({ id: Joi.string() }).describe() as SchemaShape;
    stopWith(`in its options, ${explainFaults(error.details, shape)}`);
  }
}
