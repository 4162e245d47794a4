type Root = Document | ShadowRoot;
/** Some CSS, and the root that it belongs in. */
export type RootStyle = [Root, string];

// A constructed sheet belongs to one document, so each document has a cache of its own.
const caches = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const MOST_CACHED = 500;
const userCounts = new WeakMap<Root, Map<CSSStyleSheet, number>>();

/** The shared sheet for some CSS. Constructed sheets pass a strict content security policy. */
export function sheetFor(root: Root, css: string): CSSStyleSheet {
  const owner = root.ownerDocument ?? root;
  const cache = caches.get(owner) ?? new Map<string, CSSStyleSheet>();
  let sheet = cache.get(css);
  if (!sheet) {
    sheet = new owner.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    if (cache.size >= MOST_CACHED) cache.clear();
    caches.set(owner, cache.set(css, sheet));
  }
  return sheet;
}

/**
 * Takes the sheets that have lost their last user out of a root. One that has moved to a template
 * keeps its list but refuses a new one, so it waits until it is back.
 */
function dropUnused(root: Root): void {
  const counts = userCounts.get(root);
  if (!counts || !(root.ownerDocument ?? root).defaultView) return;
  for (const [sheet, count] of counts) {
    if (count) continue;
    counts.delete(sheet);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  }
}

const ownSheets = new WeakMap<ShadowRoot, CSSStyleSheet[]>();

/** Makes these the first sheets of an element's own shadow root. Any that were adopted follow. */
export function setShadowStyles(root: ShadowRoot, styles: string[]): void {
  dropUnused(root);
  const own = styles.map((css) => sheetFor(root, css));
  const old = root.adoptedStyleSheets;
  const sheets = [...own, ...old.filter((sheet) => !ownSheets.get(root)?.includes(sheet))];
  ownSheets.set(root, own);
  if (old.length !== sheets.length || sheets.some((sheet, index) => sheet !== old[index])) {
    root.adoptedStyleSheets = sheets;
  }
}

/**
 * Adds CSS to a root that the page owns, for rules that must outweigh the page's resets or reach
 * its root element. Returns the release; the sheet leaves with its last user.
 */
export function adopt(root: Root, css: string): () => void {
  const sheet = sheetFor(root, css);
  const counts = userCounts.get(root) ?? new Map<CSSStyleSheet, number>();
  userCounts.set(root, counts.set(sheet, (counts.get(sheet) ?? 0) + 1));
  dropUnused(root);
  // Checked every time, because pages overwrite the list.
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);

  return () => {
    counts.set(sheet, counts.get(sheet)! - 1);
    dropUnused(root);
  };
}

/** Gives a function that replaces the CSS that one owner keeps in roots that it shares. */
export function sharedStyles(): (styles: RootStyle[]) => void {
  let releases: (() => void)[] = [];
  return (styles) => {
    const old = releases;
    releases = styles.map(([root, css]) => adopt(root, css));
    for (const release of old) release();
  };
}

/** Puts selectors for the placeholders in a sheet. It is one pass, as they may hold any class name. */
export const fillTemplate = (css: string, selectors: Record<string, string>): string =>
  css.replace(new RegExp(Object.keys(selectors).join('|'), 'g'), (name) => selectors[name]!);
