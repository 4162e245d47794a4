import type { Scope } from './effect.js';

const POLL_INTERVAL = 200;

/** The path that a hash router keeps in a fragment. */
export const routeOf = (hash: string): string | undefined => /^#!?(\/[^?]*)/.exec(hash)?.[1];

/** Where a link leads, if that can be read. An SVG link has no such properties of its own. */
export function addressOf(link: Element): URL | undefined {
  const href = link.getAttribute('href') ?? link.getAttribute('xlink:href');
  return href !== null && URL.canParse(href, link.baseURI)
    ? new URL(href, link.baseURI)
    : undefined;
}

type Navigation = EventTarget & { readonly currentEntry?: unknown };

/**
 * Calls `onChange` when a page's address may have changed. `traversed` is true for Back, Forward, or a
 * return from the back-forward cache; without the Navigation API, also for a link to a fragment.
 */
export function watchAddress(
  scope: Scope,
  view: Window,
  onChange: (traversed: boolean) => void,
): void {
  scope.listen(view, 'pageshow', ({ persisted }: PageTransitionEvent) => onChange(persisted));
  // In a sandbox the API is there but silent, and without it, this may be an element with that id.
  const { navigation } = view as { navigation?: Navigation };
  if (navigation?.currentEntry) {
    scope.listen(navigation, 'currententrychange', (event: Event & { navigationType?: string }) =>
      onChange(event.navigationType === 'traverse'),
    );
    return;
  }
  scope.listen(view, 'popstate', () => onChange(true));
  // Nothing else reports pushState(), short of patching the page's history object.
  const timer = setInterval(() => onChange(false), POLL_INTERVAL);
  scope.onStop(() => clearInterval(timer));
}
