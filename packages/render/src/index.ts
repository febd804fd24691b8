export { type Addresses, urlOf } from './addresses.js';
export * from './content/index.js';
export {
  allDeclarations,
  type ContextOptions,
  createRenderContext,
  type Link,
  link,
  type RenderContext,
} from './context.js';
export type { TocItem } from './doc-html.js';
export { readInventory, writeInventory } from './inventory.js';
export { type InventorySource, loadInventories } from './inventory-files.js';
export { createWords, ENGLISH, type Words } from './language.js';
export { layOut, type SiteLayout } from './layout.js';
export { listFile, listSnippet } from './listing.js';
export { escapeHtml, type Listing, listingToHtml, type Run } from './listing-html.js';
export * from './manual/index.js';
export { mathToHast } from './math.js';
export { paginate } from './paginate.js';
export { assetName, createSlugger, shortHash, slugify } from './slugs.js';
export { createUrls, folderAnchor, type SiteUrls, type UrlOptions } from './urls.js';
export { clipped, counted } from './words.js';
