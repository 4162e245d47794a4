// The one stack of everything that is pinned on a page: bars, and a shell's header and footer.
import { boxOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { shared } from '../core/shared.js';
import { byDocumentOrder, contains } from '../core/tree.js';
import { arrange, type Pinned, type Place } from './arrange.js';
import { keepClear, uncoverTarget } from './clearance.js';

/** What an element tells the stack of a box that it pins. */
export interface PinSetup {
  readonly host: Element;
  readonly internals: ElementInternals;
  readonly box: HTMLElement;
  readonly edge: Pinned['edge'];
  /** What scrolls under it. None while it cannot stick. */
  readonly findScroller: () => Element | undefined;
  /** Other boxes whose size may change that answer. */
  readonly watched?: Element[];
  /** Holds the box at its place. `covered` is the room that the whole stack takes at its edge. */
  readonly hold: (pin: Pin, covered: number) => void;
}

/** A box in the stack, as last measured and placed. */
export interface Pin extends Pinned, Place {
  readonly box: HTMLElement;
  readonly scroller?: Element;
  readonly setAway: (away: boolean) => void;
}

const UNSTACKED: Place = { offset: 0, depth: 0, slide: 0 };

/** Each pin, with the function that gives it its place. */
const pins = shared('stack', new Map<Pin, (place: Place, top: number, bottom: number) => void>());

// A box that carries a pinned bar along takes the same room as that bar, not more.
const meet = (outer: Pin, inner: Pin): boolean =>
  !contains(outer.box, inner.box) && !contains(inner.box, outer.box);

/** Has every pin take its place again, as each depends on the others. */
export function restack(): void {
  const all = [...pins.keys()].sort((a, b) => byDocumentOrder(a.box, b.box));
  for (const scroller of new Set(all.map((pin) => pin.scroller))) {
    const own = all.filter((pin) => pin.scroller === scroller);
    const { places, top, bottom } = arrange(
      own.filter((pin) => scroller && pin.height),
      meet,
    );
    for (const pin of own) pins.get(pin)!(places.get(pin) ?? UNSTACKED, top, bottom);
  }
}

/** Keeps a box in the stack while the scope lasts, and keeps anchors and focus clear of it. */
export function joinStack(scope: Scope, setup: PinSetup): Pin {
  const { host, box, edge } = setup;
  const setCovered = keepClear(scope, host, setup.internals, box);
  const pin = {
    ...UNSTACKED,
    box,
    edge,
    height: 0,
    away: false,
    scroller: undefined as Element | undefined,
    setAway(away: boolean) {
      pin.away = away;
      restack();
    },
  };

  pins.set(pin, (place, top, bottom) => {
    Object.assign(pin, place);
    setCovered(pin.height ? pin.scroller : undefined, top, bottom);
    const shift = edge === 'top' ? -place.slide : place.slide;
    box.style.translate = shift ? `0 ${shift}px` : '';
    // What takes focus in the box counts as in view, so that the page does not scroll to it.
    box.style.setProperty('--_focus-margin', `${shift - top}px 0 ${-shift - bottom}px`);
    setup.hold(pin, edge === 'top' ? top : bottom);
  });
  scope.onStop(() => {
    pins.delete(pin);
    box.style.cssText = '';
    restack();
  });

  const measure = (): void => {
    const scroller = setup.findScroller();
    const { height } = boxOf(box);
    if (scroller === pin.scroller && height === pin.height) return;
    const first = !pin.height;
    Object.assign(pin, { scroller, height });
    restack();
    if (first && scroller && edge === 'top') uncoverTarget(box);
  };
  // A box has its true height only once it is held.
  setup.hold(pin, 0);
  measure();
  watchSizes(scope, measure)([box, ...(setup.watched ?? [])]);
  scope.listen(host.ownerDocument, 'DOMContentLoaded', measure);
  return pin;
}
