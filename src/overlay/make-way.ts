// The top layer paints over every z-index, so a menu in it lets its guests show through.
import { override } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { matches } from '../core/native.js';
import { raisedBoxes } from '../core/raised.js';
import { contains } from '../core/tree.js';
import { screenBoxOf, zoomOf } from '../core/zoom.js';
import type { Guests } from './guests.js';
import { pathWithout, type Hole } from './holes.js';
import { fillsView, type Surface } from './surfaces.js';

function holeFor({ node }: Surface, menu: HTMLElement): Hole {
  const [{ left, top, right, bottom }, { x, y }] = [screenBoxOf(node), screenBoxOf(menu)];
  const zoom = zoomOf(menu);
  return {
    left: (left - x) / zoom,
    top: (top - y) / zoom,
    right: (right - x) / zoom,
    bottom: (bottom - y) / zoom,
    radius: parseFloat(getComputedStyle(node).borderTopLeftRadius) || 0,
  };
}

const layerOf = (node: Element): number => parseInt(getComputedStyle(node).zIndex) || 0;

/** Cuts a menu's guests out of it, and keeps our pinned bars under them. */
export function makeWay(scope: Scope, menu: HTMLElement, guests: Guests): void {
  let lowered: (() => void)[] = [];
  let ceiling = Infinity;
  const lowerBarsTo = (layer: number): void => {
    if (layer === ceiling) return;
    ceiling = layer;
    for (const restore of lowered) restore();
    lowered = [...raisedBoxes]
      .filter((box) => layerOf(box) > layer)
      .map((box) => override(box, { zIndex: layer }));
  };

  const apply = (shown: readonly Surface[]): void => {
    // A dialog that is written in the menu is drawn with it, so its backdrop must not erase the menu.
    const hasOwnDialog = shown.some(({ carrier }) => contains(menu, carrier) && fillsView(carrier));
    const outside = hasOwnDialog ? [] : shown.filter(({ node }) => !contains(menu, node));
    const holes = outside.filter(({ painted }) => painted).map((guest) => holeFor(guest, menu));
    menu.style.clipPath = holes.length ? pathWithout(holes) : '';
    menu.classList.toggle('hosting', outside.length > 0);
    menu.style.pointerEvents = holes.length < outside.length ? 'none' : '';
    const byLayer = outside.filter(({ carrier }) => !matches(carrier, ':modal,:popover-open'));
    lowerBarsTo(Math.max(0, Math.min(...byLayer.map(({ carrier }) => layerOf(carrier) - 1))));
  };
  guests.onFrame(() => apply(guests.shown()));
  scope.onStop(() => apply([]));
}
