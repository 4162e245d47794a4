import type { ReactiveElement } from '@lit/reactive-element';
import { pageOf } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import { scrollContainersOf } from '../../core/scrolling.js';
import { fitSidesUnderZoom } from '../../pinning/sides.js';
import { joinStack } from '../../pinning/stack.js';
import { SIDES, type Region, type ShellView } from './view.js';

const EDGES = [
  ['header', 'top', '--_top', '--_above-header'],
  ['footer', 'bottom', '--_bottom', '--_below-footer'],
] as const;

/** Puts a fixed header and footer in the stack of pinned bars, and keeps the sides clear of them. */
export function fixedRegions(
  host: ReactiveElement,
  internals: ElementInternals,
  view: ShellView,
  fixed: () => readonly Region[],
): void {
  effect(
    host,
    () => SIDES.some((side) => fixed().includes(side)),
    (scope) => fitSidesUnderZoom(scope, host),
  );
  for (const [name, edge, clearance, beyond] of EDGES) {
    const box = view[name];
    const { style } = view.frame;
    const clearSides = (room: string): void => style.setProperty(clearance, room);
    effect(
      host,
      () => fixed().includes(name) && !box.hidden,
      (scope) => {
        scope.onStop(() => {
          clearSides('');
          style.removeProperty(beyond);
        });
        joinStack(scope, {
          host,
          internals,
          box,
          edge,
          findScroller: () => scrollContainersOf(host)[0] ?? pageOf(host),
          hold({ offset, scroller, loose }, covered, length) {
            box.style.position = loose ? 'static' : '';
            box.style.setProperty('--_offset', length(offset));
            style.setProperty(beyond, length(offset));
            // In a box that scrolls, the sides keep clear of what is pinned in that box.
            clearSides(scroller === pageOf(host) ? '' : length(covered));
          },
        });
      },
    );
  }
}
