// The one stack of everything that is pinned on a page: bars, and a shell's header and footer.
import { isLive, pageScrollerOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { raisedBoxes } from '../core/raised.js';
import { boxesOf, watchSizes } from '../core/resize.js';
import { shared } from '../core/shared.js';
import { byDocumentOrder, contains } from '../core/tree.js';
import { screenBoxOf, zoomOf } from '../core/zoom.js';
import { arrange, type Edges, type Pinned, type StackPosition } from './arrange.js';
import { keepClear, uncoverTarget } from './clearance.js';
import { insetProbe } from './insets.js';
import { padSides } from './safe-area.js';
import { rangeOf } from './sticking.js';
import { holdStillWhileTyping } from './typing.js';

/** What the stack needs to know of a pinned box. */
export interface PinSetup {
  readonly host: Element;
  readonly internals: ElementInternals;
  readonly box: HTMLElement;
  readonly edge: Pinned['edge'];
  /** What scrolls under it. None while it cannot stick. */
  readonly findScroller: () => Element | undefined;
  /** The distance from its edge that the page's own styles give it, in its own pixels. */
  readonly findInset?: () => number;
  /** Other boxes whose size may change that answer. */
  readonly watched?: Element[];
  /**
   * Holds the box at its position. `covered` is the room that the whole stack takes at its edge, and
   * `length` writes a distance on screen as CSS for the box.
   */
  readonly hold: (pin: Pin, covered: number, length: (onScreen: number) => string) => void;
}

/** A box in the stack, as last measured and positioned. */
export interface Pin extends Pinned, StackPosition {
  readonly box: HTMLElement;
  readonly scroller?: Element;
  /** The box that it sticks within. A fixed one has none. */
  readonly range?: Element;
  /** The room that the page keeps at each edge for toolbars of its own. */
  readonly insets?: Edges;
  readonly setAway: (away: boolean) => void;
}

const UNSTACKED: StackPosition = { offset: 0, depth: 0, slide: 0, loose: false };

/** Each pin, with the function that gives it its position. */
const pins = shared('stack', new Map<Pin, (position: StackPosition, covered: Edges) => void>());

function meet(outer: Pin, inner: Pin): boolean {
  // A box that carries a pinned bar along takes the same room as that bar, not more.
  if (contains(outer.box, inner.box) || contains(inner.box, outer.box)) return false;
  // A sticky box has left with its section before those of other sections arrive.
  return !outer.range || !inner.range || contains(outer.range, inner.box);
}

/** Has every pin take its position again, as each depends on the others. */
export function restack(): void {
  const all = [...pins.keys()]
    .filter(({ box }) => isLive(box))
    .sort((a, b) => byDocumentOrder(a.box, b.box));
  for (const scroller of new Set(all.map((pin) => pin.scroller))) {
    const own = all.filter((pin) => pin.scroller === scroller);
    const shown = own.filter((pin) => scroller && pin.height);
    const half = pageScrollerOf(own[0]!.box).clientHeight / 2;
    const arranged = arrange(shown, meet, { insets: shown[0]?.insets, most: half });
    for (const pin of own) pins.get(pin)!(arranged.positions.get(pin) ?? UNSTACKED, arranged);
  }
}

/** Keeps a box in the stack while the scope lasts, and keeps anchors and focus clear of it. */
export function joinStack(scope: Scope, setup: PinSetup): Pin {
  const { host, box, edge } = setup;
  const setCovered = keepClear(scope, { host, internals: setup.internals, bar: box });
  const insets = insetProbe(scope, host.shadowRoot!);
  const padding = `padding-${edge}`;
  let zoom = 1;
  const length = (onScreen: number): string => `${onScreen / zoom}px`;
  const pin: Pin = {
    ...UNSTACKED,
    box,
    edge,
    height: 0,
    away: false,
    setAway(away) {
      Object.assign(pin, { away });
      restack();
    },
  };

  pins.set(pin, (position, covered) => {
    const { top, bottom } = covered;
    Object.assign(pin, position);
    setCovered(pin.height ? pin.scroller : undefined, top, bottom);
    const shift = edge === 'top' ? -position.slide : position.slide;
    box.style.translate = shift ? `0 ${length(shift)}` : '';
    // What takes focus in the box counts as in view, so that the page does not scroll to it.
    const margin = `${length(shift - top)} 0 ${length(-shift - bottom)}`;
    box.style.setProperty('--_focus-margin', position.loose ? '' : margin);
    // Of a box and a pinned bar that it carries, the inner one keeps out of the unsafe area.
    const carries = [...pins.keys()].some(
      (other) => other !== pin && other.edge === edge && contains(box, other.box),
    );
    const touchesScreen = pin.scroller === pageScrollerOf(box) && !position.offset && !carries;
    box.style.setProperty(padding, touchesScreen ? `env(safe-area-inset-${edge})` : '');
    setup.hold(pin, covered[edge], length);
  });
  raisedBoxes.add(host).add(box);
  scope.onStop(() => {
    pins.delete(pin);
    for (const raised of [host, box]) raisedBoxes.delete(raised);
    box.style.cssText = '';
    restack();
  });

  const measure = (): void => {
    const scroller = setup.findScroller();
    const first = !pin.height;
    zoom = zoomOf(box);
    Object.assign(pin, {
      scroller,
      height: screenBoxOf(box).height,
      unsafe: pin.offset ? 0 : parseFloat(getComputedStyle(box).getPropertyValue(padding)) || 0,
      inset: (setup.findInset?.() ?? 0) * zoom,
      range: rangeOf(box, scroller),
      insets: scroller === pageScrollerOf(box) ? insets.read() : undefined,
    });
    padSides(box);
    restack();
    if (first && pin.height && scroller && !pin.loose && edge === 'top') uncoverTarget(box);
  };
  // A box has its true height only once it is held.
  setup.hold(pin, 0, length);
  const watched = [box, insets.probe, ...(setup.watched ?? [])];
  watchSizes(scope, measure)(watched, boxesOf(watched));
  measure();
  const page = host.ownerDocument;
  if (page.readyState === 'loading') scope.listen(page, 'DOMContentLoaded', measure);
  scope.listen(windowOf(host), 'resize', measure);
  holdStillWhileTyping(scope, box, () => pin.scroller);
  return pin;
}
