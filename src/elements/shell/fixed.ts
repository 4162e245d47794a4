import type { ReactiveElement } from '@lit/reactive-element';
import { pageScrollerOf } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import { scrollContainersOf } from '../../core/scrolling.js';
import { fitSidesUnderZoom } from '../../pinning/sides.js';
import { joinStack } from '../../pinning/stack.js';
import { SIDES, type Region, type ShellView } from './view.js';

const EDGES = [
  ['header', 'top', '--_top', '--_above-header'],
  ['footer', 'bottom', '--_bottom', '--_below-footer'],
] as const;

interface FixedRegionsOptions {
  readonly internals: ElementInternals;
  readonly view: ShellView;
  readonly fixed: () => readonly Region[];
}

/** Puts a fixed header and footer in the stack of pinned bars, and keeps the sides clear of them. */
export function fixedRegions(
  host: ReactiveElement,
  { internals, view, fixed }: FixedRegionsOptions,
): void {
  effect(host, {
    when: () => SIDES.some((side) => fixed().includes(side)),
    start: (scope) => fitSidesUnderZoom(scope, host),
  });
  for (const [name, edge, clearance, beyond] of EDGES) {
    const box = view[name];
    const { style } = view.frame;
    const clearSides = (room: string): void => style.setProperty(clearance, room);
    effect(host, {
      when: () => fixed().includes(name) && !box.hidden,
      start: (scope) => {
        scope.onStop(() => {
          clearSides('');
          style.removeProperty(beyond);
        });
        joinStack(scope, {
          host,
          internals,
          box,
          edge,
          findScroller: () => scrollContainersOf(host)[0] ?? pageScrollerOf(host),
          hold({ offset, scroller, loose }, covered, length) {
            box.style.position = loose ? 'static' : '';
            box.style.setProperty('--_offset', length(offset));
            style.setProperty(beyond, length(offset));
            // In a box that scrolls, the sides keep clear of what is pinned in that box.
            clearSides(scroller === pageScrollerOf(host) ? '' : length(covered));
          },
        });
      },
    });
  }
}
