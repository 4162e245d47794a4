// The top layer paints over every z-index, so a menu in it has holes through which its guests show.
import { override, windowOf } from '../../core/dom.js';
import type { Scope } from '../../core/effect.js';
import { raisedBoxes } from '../../core/raised.js';
import { ancestors, contains, pathOf } from '../../core/tree.js';
import { screenBoxOf, zoomOf } from '../../core/zoom.js';
import { isWithin, pathWithout, type Hole } from '../holes.js';
import { isInTopLayer } from './sightings.js';
import type { Guest, Guests } from './watch.js';

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'auxclick'];

/** An outline on screen, in the menu's own pixels. */
function holeIn(menu: Element, { left, top, right, bottom, radii }: Hole): Hole {
  const { x, y } = screenBoxOf(menu);
  const zoom = zoomOf(menu);
  return {
    left: (left - x) / zoom,
    top: (top - y) / zoom,
    right: (right - x) / zoom,
    bottom: (bottom - y) / zoom,
    radii: [radii[0] / zoom, radii[1] / zoom],
  };
}

/** Gives a function that keeps our pinned bars at or under a `z-index`. */
function barLowerer(): (ceiling: number) => void {
  let restorers: (() => void)[] = [];
  let current = Infinity;
  return (ceiling) => {
    if (ceiling === current) return;
    current = ceiling;
    for (const restore of restorers) restore();
    restorers = [...raisedBoxes]
      .filter((box) => parseInt(getComputedStyle(box).zIndex) > ceiling)
      .map((box) => override(box, { zIndex: ceiling }));
  };
}

/** Cuts a menu's guests out of it, and keeps our pinned bars under them. */
export function makeWay(scope: Scope, menu: HTMLElement, guests: Guests): void {
  const lowerBarsTo = barLowerer();
  let outlines: Hole[] = [];

  const apply = (shown: Guest[]): void => {
    const outside = shown.filter(({ node }) => !contains(menu, node));
    const under = outside.filter(({ root }) => !isInTopLayer(root));
    outlines = under.map((guest) => guest.shown!);
    menu.style.clipPath = under.length ? pathWithout(outlines.map((it) => holeIn(menu, it))) : '';
    menu.classList.toggle('hosting', outside.length > 0);
    lowerBarsTo(Math.max(0, Math.min(...under.map(({ paint }) => paint.zIndex - 1))));
  };
  guests.onLook(() => apply(guests.shown()));
  scope.onStop(() => apply([]));

  // A press can fall through a hole: past a tooltip that takes no pointer, or a guest just gone.
  const stopFallingThrough = (event: MouseEvent): void => {
    const isInHole = outlines.some((hole) => isWithin(hole, event));
    if (!isInHole || !isWithin(screenBoxOf(menu), event)) return;
    if (event.type === 'click' && !event.detail) return;
    const path = pathOf(event);
    const isAbove = (node: Element): boolean =>
      isInTopLayer(node) && !ancestors(menu).includes(node);
    if (path.some(isAbove) || guests.include(path[0])) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of PRESS_EVENTS) scope.capture(windowOf(menu), type, stopFallingThrough);
}
