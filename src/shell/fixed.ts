import { boxOf, pageOf } from '../core/dom.js';
import { effect } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { shared } from '../core/shared.js';
import { pageStyles } from '../core/sheets.js';
import { byDocumentOrder, contains, focusedElement, rootOf } from '../core/tree.js';
import type { Pin } from '../navbar/bar.js';
import { restack } from '../navbar/pin.js';
import { scrollContainersOf } from '../navbar/scrolling.js';
import { contentOf } from './content.js';
import type { Layout } from './layout.js';

const pins = shared('pins', new Set<Pin>());

const TARGETS = ':where(ui-shell>:not([slot]),ui-shell>:not([slot]) :is([id],:focus))';

const heightOf = (stack: Pin[]): number => stack.reduce((sum, { height }) => sum + height, 0);

/** A page that was opened at a fragment has scrolled there before it knew of the header. */
function uncoverTarget(header: Element): void {
  const target = header.ownerDocument.querySelector(':target');
  const top = target && !contains(header, target) ? boxOf(target).top : Infinity;
  if (top > -1 && top < boxOf(header).bottom - 1) target!.scrollIntoView({ behavior: 'instant' });
}

/** WebKit takes a focused element for visible when it is under a region, scroll padding or not. */
function uncoverFocus(region: Element): void {
  const focused = focusedElement(region);
  if (!focused?.matches(':focus-visible')) return;
  const [own, cover] = [boxOf(focused), boxOf(region)];
  const overlaps = own.top < cover.bottom && own.bottom > cover.top;
  if (overlaps && own.height < pageOf(region).clientHeight / 2) {
    focused.scrollIntoView({ block: 'nearest' });
  }
}

/** Makes a fixed header or footer one of the page's pinned bars, so that they all stack. */
function pinRegion(layout: Layout, name: 'header' | 'footer', edge: Pin['edge']): void {
  const { host, frame } = layout;
  const region = layout[name];

  effect(
    host,
    () => layout.options.fixed.includes(name) && !region.hidden,
    (scope) => {
      const setPageStyles = pageStyles();
      let regionHeight = 0;
      let boxPadding: Animation | undefined;

      const othersOn = (side: Pin['edge']): Pin[] =>
        [...pins].filter(
          (other) => other !== pin && other.scroller === pin.scroller && other.edge === side,
        );
      const barsInside = (): Pin[] =>
        othersOn(edge).filter((other) => contains(region, other.host));

      const render = (): void => {
        const outward = edge === 'top' ? -1 : 1;
        const outer = othersOn(edge).filter(
          (other) =>
            !contains(region, other.host) && byDocumentOrder(other.host, pin.host) === outward,
        );
        const covered = (side: Pin['edge']): number =>
          heightOf(othersOn(side)) + (side === edge ? pin.height : 0);
        const [top, bottom] = [covered('top'), covered('bottom')];
        pin.offset = heightOf(outer);
        region.style.setProperty('--_offset', `${pin.offset}px`);
        region.style.setProperty('--_focus-margin', `${-top}px 0 ${-bottom}px`);

        const { scroller } = pin;
        const onPage = scroller === pageOf(host);
        const scrollPadding = `${top}px 0 ${bottom}px`;
        // In a box that scrolls, the sides keep clear of what is pinned in that box.
        frame.style.setProperty(`--_${edge}`, onPage ? '' : `${covered(edge)}px`);
        boxPadding?.cancel();
        if (!scroller || !regionHeight) setPageStyles([]);
        else if (onPage) {
          const offsets = `--nv-offset-top:${top}px;--nv-offset-bottom:${bottom}px`;
          const rule = `:where(:root){${offsets};scroll-padding:${scrollPadding}}`;
          setPageStyles([[host.ownerDocument, rule]]);
        } else {
          // An animation styles a box of the page without an attribute or selector, but for WebKit.
          boxPadding = scroller.animate({ scrollPadding }, { fill: 'forwards' });
          const padded = getComputedStyle(scroller).scrollPaddingTop !== 'auto';
          const rule = `${TARGETS}{scroll-margin:${scrollPadding}}`;
          setPageStyles(padded ? [] : [[rootOf(host), rule]]);
        }
      };

      const pin: Pin = {
        edge,
        offset: 0,
        render,
        // Its place in the stack: inward of the pinned bars that it carries, so that they stay put.
        get host() {
          const carried = barsInside().map((bar) => bar.host);
          if (edge === 'top')
            return carried.sort(byDocumentOrder).pop()?.lastElementChild ?? region;
          return contentOf(region)[0] ?? region;
        },
        // Those bars count for themselves.
        get height() {
          return Math.max(0, regionHeight - heightOf(barsInside()));
        },
      };

      const measure = (): void => {
        const { height } = boxOf(region);
        const scroller = scrollContainersOf(host)[0] ?? pageOf(host);
        if (height === regionHeight && scroller === pin.scroller) return;
        const first = !regionHeight;
        regionHeight = height;
        pin.scroller = scroller;
        restack();
        if (first && edge === 'top') uncoverTarget(region);
      };

      pins.add(pin);
      measure();
      watchSizes(scope, measure)([region]);
      scope.listen(layout.middle, 'focusin', () => {
        uncoverFocus(region);
      });
      scope.onStop(() => {
        pins.delete(pin);
        setPageStyles([]);
        boxPadding?.cancel();
        region.style.cssText = '';
        frame.style.removeProperty(`--_${edge}`);
        restack();
      });
    },
  );
}

/** Keeps anchors, focus, the sides and other pinned bars clear of a fixed header and footer. */
export function fixedRegions(layout: Layout): void {
  pinRegion(layout, 'header', 'top');
  pinRegion(layout, 'footer', 'bottom');
}
