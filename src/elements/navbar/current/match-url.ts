export type Address = Pick<URL, 'origin' | 'pathname' | 'search' | 'hash'>;

/** Decodes part of an address, or leaves it as it is if it is malformed. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const segments = (path: string): string[] =>
  path
    .replace(/\/index\.\w+$/, '')
    .split('/')
    .filter(Boolean)
    .map(decode);

/** How many segments `start` has if they begin `path`, else -1. The root matches only itself. */
function prefixLength(start: string, path: string): number {
  const [few, all] = [segments(start), segments(path)];
  const matches = few.length ? few.every((name, index) => name === all[index]) : !all.length;
  return matches ? few.length : -1;
}

/** The path that a hash router keeps in a fragment. */
const routeOf = (hash: string): string | undefined => /^#!?(\/[^?]*)/.exec(hash)?.[1];

/**
 * How well a link stands for the page's address; 0 for not at all. The longer path wins, and among
 * equals the link whose query and fragment agree with the address.
 */
export function matchScore(link: Address, page: Address): number {
  const depth = prefixLength(link.pathname, page.pathname);
  const route = routeOf(link.hash);
  const routeDepth = route ? prefixLength(route, routeOf(page.hash) ?? '') : 0;
  if (link.origin !== page.origin || depth < 0 || routeDepth < 0) return 0;

  const pageQuery = new URLSearchParams(page.search);
  const sameQuery = [...new URLSearchParams(link.search)].every(([name, value]) =>
    pageQuery.getAll(name).includes(value),
  );
  const agreement = (own: string, agrees: boolean): number => (own ? (agrees ? 1 : -1) : 0);
  return (
    (1 + depth + routeDepth) * 10 +
    2 * agreement(link.search, sameQuery) +
    agreement(link.hash, !!route || link.hash === page.hash)
  );
}
