/**
 * State that belongs to the page rather than to this copy of the package: a page may load two
 * bundles, and both must see the same settings, locks and open menus.
 */
export function shared<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T>)[Symbol.for(`navgrid.${name}`)] ??= initial);
}
