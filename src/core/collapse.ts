// What the navbar and the shell share of collapsing at a breakpoint.
import type { ReactiveElement } from '@lit/reactive-element';
import { windowOf } from './dom.js';
import { effect, whileConnected } from './effect.js';
import { emit } from './events.js';
import { settings } from './settings.js';

/** `always`, `never`, or the CSS length below which the viewport collapses an element. */
export type Breakpoint = string;

export const isKeyword = (breakpoint: Breakpoint): boolean =>
  breakpoint === 'always' || breakpoint === 'never';

const queryFor = (host: Element, width: string): MediaQueryList =>
  windowOf(host).matchMedia(`(width<${width})`);

export const isCollapsedAt = (host: Element, breakpoint: Breakpoint): boolean =>
  isKeyword(breakpoint) ? breakpoint === 'always' : queryFor(host, breakpoint).matches;

/** Calls `onChange` when the viewport crosses the breakpoint, if any, or the settings move it. */
export function watchBreakpoint(
  host: ReactiveElement,
  breakpoint: () => Breakpoint | undefined,
  onChange: () => void,
): void {
  whileConnected(host, (scope) => {
    const user = { requestUpdate: onChange };
    settings.users.add(user);
    scope.onStop(() => settings.users.delete(user));
  });
  effect(host, {
    when: breakpoint,
    start: (scope, width) => {
      if (isKeyword(width)) return;
      scope.listen(queryFor(host, width), 'change', () => {
        // Chromium lays the live page out on paper. Collapsing for that would move focus and close menus.
        if (!windowOf(host).matchMedia('print').matches) onChange();
      });
    },
  });
}

/** Gives a function that fires `ui-collapse` if `collapsed` has changed since it was last called. */
export function collapseAnnouncer(host: Element & { readonly collapsed: boolean }): () => void {
  let announced = false;
  return () => {
    if (host.collapsed === announced) return;
    announced = host.collapsed;
    emit(host, 'ui-collapse', { collapsed: announced });
  };
}
