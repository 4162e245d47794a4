import { boxOf, pageScrollerOf, setState } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { matches } from '../core/native.js';
import { sharedStyles } from '../core/sheets.js';
import { contains, rootOf } from '../core/tree.js';
import { zoomOf } from '../core/zoom.js';

let statesMade = 0;

const room = (covered: number): string => `calc(${covered}px*var(--_nv-clear,1))`;
const scrollPadding = (top: number, bottom: number): string =>
  `scroll-padding:${room(top)} 0 ${room(bottom)}`;

/** The rule that tells a page how much of it is covered at each edge. */
export const rootRule = (top: number, bottom: number): string =>
  `:where(:root){--nv-offset-top:${top}px;--nv-offset-bottom:${bottom}px;${scrollPadding(top, bottom)}}`;

/** A page that was opened at a fragment has scrolled there before it knew of the bar. */
export function uncoverTarget(bar: Element): void {
  const target = bar.ownerDocument.querySelector(':target');
  if (!target || contains(bar, target)) return;
  const { top } = boxOf(target);
  if (top > -1 && top < boxOf(bar).bottom - 1) target.scrollIntoView({ behavior: 'instant' });
}

/** WebKit takes a focused element for visible when it is under a bar, scroll padding or not. */
function uncoverFocus(bar: Element): void {
  const focused = focusedElement(bar);
  if (!focused || !matches(focused, ':focus-visible') || contains(bar, focused)) return;
  const [own, cover] = [boxOf(focused), boxOf(bar)];
  // A region that takes focus, such as <main>, is under the bar by right.
  const isSmall = own.height < pageScrollerOf(bar).clientHeight / 2;
  if (isSmall && own.top < cover.bottom && own.bottom > cover.top) {
    focused.scrollIntoView({ block: 'nearest' });
  }
}

interface KeepClearOptions {
  readonly host: Element;
  readonly internals: ElementInternals;
  readonly bar: Element;
}

/**
 * Keeps anchors and focus from ending up under `bar`, a pinned box of the host. Returns a function
 * that sets how much of which scroller is covered, at its top and bottom.
 */
export function keepClear(
  scope: Scope,
  { host, internals, bar }: KeepClearOptions,
): (scroller: Element | undefined, top: number, bottom: number) => void {
  const setPageStyles = sharedStyles();
  // Lets a rule find the boxes around this bar without an attribute on them.
  const state = `_pinned-${statesMade++}`;
  scope.listen(host.ownerDocument, 'focusin', () => {
    uncoverFocus(bar);
  });
  scope.onStop(() => {
    setState(internals, state, false);
    setPageStyles([]);
  });

  return (scroller, top, bottom) => {
    const zoom = zoomOf(scroller ?? host);
    if (!scroller) setPageStyles([]);
    else if (scroller === pageScrollerOf(host)) {
      setPageStyles([[host.ownerDocument, rootRule(top / zoom, bottom / zoom)]]);
    } else {
      const padding = scrollPadding(top / zoom, bottom / zoom);
      setState(internals, state, true);
      setPageStyles([[rootOf(host), `:where(:not(:root):has(:state(${state}))){${padding}}`]]);
    }
  };
}
