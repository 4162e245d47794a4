import { routeOf } from '../../../../core/address.js';

export type Address = Pick<URL, 'origin' | 'pathname' | 'search' | 'hash'>;

/** Decodes part of an address, or leaves it as it is if it is malformed. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The parameters by which WordPress names a post, a page, a category and a search. */
const PAGE_PARAMETERS = ['p', 'page_id', 'cat', 's'];

// Hosts drop and add `.html`, `index.html` and the last slash.
const segments = (path: string): string[] =>
  path
    .replace(/\/index\.\w+$|(?<!\/)\.html$/, '')
    .split('/')
    .filter(Boolean)
    .map(decode);

/** How many segments `start` has if they begin `path`, else -1. The root matches only itself. */
function prefixLength(start: string, path: string): number {
  const [few, all] = [segments(start), segments(path)];
  const matches = few.length ? few.every((name, index) => name === all[index]) : !all.length;
  return matches ? few.length : -1;
}

/** Whether two addresses have the same path and route. No fragment is the same as `#/`. */
export function isSamePage(a: Address, b: Address): boolean {
  const key = ({ origin, pathname, hash }: Address): string =>
    JSON.stringify([origin, segments(pathname), segments(routeOf(hash) ?? '')]);
  return key(a) === key(b);
}

/** Whether a query has every parameter of another. */
function hasAll(query: string, wanted: string): boolean {
  const parameters = new URLSearchParams(query);
  return [...new URLSearchParams(wanted)].every(([name, value]) =>
    parameters.getAll(name).includes(value),
  );
}

const namesPage = (query: string): boolean =>
  PAGE_PARAMETERS.some((name) => new URLSearchParams(query).has(name));

/** The query that a hash router keeps after its route. */
const routeQueryOf = (hash: string): string => /^#!?\/[^?]*(\?.+)/.exec(hash)?.[1] ?? '';

/** What holds a link to more than being a prefix of the address. */
export interface Demands {
  /** It stands for its own page, and none below it. */
  readonly exact?: boolean;
  /** It has nothing but its query to distinguish it from other links. */
  readonly onlyQuery?: boolean;
}

/**
 * How well a link stands for the page's address; 0 for not at all. The longer path wins, and among
 * equals the link whose query and fragment agree with the address.
 */
export function matchScore(link: Address, page: Address, demands: Demands = {}): number {
  const depth = prefixLength(link.pathname, page.pathname);
  const route = routeOf(link.hash);
  const routeDepth = route ? prefixLength(route, routeOf(page.hash) ?? '') : 0;
  if (link.origin !== page.origin || depth < 0 || routeDepth < 0) return 0;

  const sameQuery = hasAll(page.search, link.search);
  const routeQuery = routeQueryOf(link.hash);
  const sameRouteQuery = hasAll(routeQueryOf(page.hash), routeQuery);
  const isRoot = !depth && !routeDepth;
  if ((isRoot || demands.exact) && !isSamePage(link, page)) return 0;
  // One script serves many pages there, and the query says which.
  const isScript = !depth || link.pathname.endsWith('/index.php');
  if ((isScript || demands.onlyQuery) && !sameQuery) return 0;
  if (isScript && !link.search && !routeDepth && namesPage(page.search)) return 0;
  if (isRoot && !sameRouteQuery) return 0;

  const agreement = (own: string, agrees: boolean): number => (own ? (agrees ? 1 : -1) : 0);
  return (
    (1 + depth + routeDepth) * 10 +
    2 * agreement(link.search, sameQuery) +
    agreement(link.hash, !!route || link.hash === page.hash) +
    agreement(routeQuery, sameRouteQuery)
  );
}
