import { boxOf, pageOf } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import { watchSizes } from '../../core/resize.js';
import { byDocumentOrder, contains } from '../../core/tree.js';
import type { Pin } from '../navbar/bar.js';
import { keepClear, uncoverTarget } from '../../pinning/clearance.js';
import { heightOf, pins, restack } from '../navbar/pinning/index.js';
import { scrollContainersOf } from '../../core/scrolling.js';
import { contentOf } from './content.js';
import type { Layout } from './layout.js';

/** Makes a fixed header or footer one of the page's pinned bars, so that they all stack. */
function pinRegion(layout: Layout, name: 'header' | 'footer', edge: Pin['edge']): void {
  const { host, frame } = layout;
  const region = layout[name];

  effect(
    host,
    () => layout.options.fixed.includes(name) && !region.hidden,
    (scope) => {
      const setCovered = keepClear(scope, host, layout.internals, region);
      let regionHeight = 0;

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

        setCovered(regionHeight ? pin.scroller : undefined, top, bottom);
        // In a box that scrolls, the sides keep clear of what is pinned in that box.
        const onPage = pin.scroller === pageOf(host);
        frame.style.setProperty(`--_${edge}`, onPage ? '' : `${covered(edge)}px`);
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
      scope.onStop(() => {
        pins.delete(pin);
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
