import { boxOf, pageOf } from '../../../core/dom.js';
import { effect } from '../../../core/effect.js';
import { watchSizes } from '../../../core/resize.js';
import { shared } from '../../../core/shared.js';
import { byDocumentOrder } from '../../../core/tree.js';
import type { Bar, Pin } from '../bar.js';
import { keepClear, uncoverTarget } from '../../../pinning/clearance.js';
import { parentBoxOf, scrollerOfSticky } from '../../../pinning/sticking.js';
import { applyStyles } from '../styles.js';

export const pins = shared('pins', new Set<Pin>());

/** Has every pinned bar take its place again, as each depends on the others. */
export function restack(): void {
  for (const pin of pins) pin.render();
}

/** The bars on one edge of a scroller, from the edge inward. */
function stackOf(scroller: Element | undefined, edge: Pin['edge']): Pin[] {
  const stack = [...pins]
    .filter((pin) => scroller && pin.scroller === scroller && pin.edge === edge && pin.height)
    .sort((a, b) => byDocumentOrder(a.host, b.host));
  return edge === 'top' ? stack : stack.reverse();
}

export const heightOf = (stack: Pin[]): number =>
  stack.reduce((sum, { height }) => sum + height, 0);

/** The bars that lie between one and its edge. */
function outerPins(pin: Pin): Pin[] {
  const stack = stackOf(pin.scroller, pin.edge);
  return stack.slice(0, Math.max(0, stack.indexOf(pin)));
}

/** Holds a horizontal bar at its edge, stacked with the others, and keeps the page clear of it. */
export function pinning(bar: Bar): void {
  const { host } = bar;

  effect(
    host,
    () => {
      const { position, edge } = bar.options;
      return position !== 'static' && (!host.vertical || bar.collapsed) && position + edge;
    },
    (scope) => {
      const { position, edge } = bar.options;
      const sticky = position === 'sticky';
      const page = host.ownerDocument;
      const setCovered = keepClear(scope, host, bar.internals, bar.bar);

      const render = (): void => {
        const { scroller, height, away } = pin;
        const outer = outerPins(pin);
        const offset = (pin.offset = heightOf(outer));
        const top = heightOf(stackOf(scroller, 'top'));
        const bottom = heightOf(stackOf(scroller, 'bottom'));
        setCovered(height ? scroller : undefined, top, bottom);

        const layer = `calc(var(--_${position}-layer) - ${outer.length})`;
        const held = `position:${position};${edge}:${offset}px;z-index:${layer}`;
        const touchesScreen = scroller === pageOf(host) && !offset;
        const safeArea = touchesScreen ? `padding-${edge}:env(safe-area-inset-${edge})` : '';
        bar.pinStyles =
          (sticky ? `:host{${held}}` : `:host{height:${height}px;flex:none}.bar{${held}}`) +
          `:host{pointer-events:none}.bar{${safeArea}}`;
        applyStyles(bar);

        const distance = away ? offset + height : heightOf(outer.filter((other) => other.away));
        const shift = edge === 'top' ? -distance : distance;
        bar.bar.style.translate = shift ? `0 ${shift}px` : '';
        // What takes focus in the bar counts as in view, so that the page does not scroll to it.
        bar.bar.style.setProperty('--_focus-margin', `${shift - top}px 0 ${-shift - bottom}px`);
      };
      const pin: Pin = (bar.pin = { host, edge, height: 0, offset: 0, render });

      const measure = (): void => {
        const scroller = sticky ? scrollerOfSticky(host) : pageOf(host);
        const { height } = boxOf(bar.bar);
        if (scroller === pin.scroller && height === pin.height) return;
        const first = !pin.height;
        Object.assign(pin, { scroller, height });
        restack();
        if (first && scroller && edge === 'top') uncoverTarget(bar.bar);
      };

      pins.add(pin);
      render();
      measure();
      watchSizes(scope, measure)(sticky ? [bar.bar, parentBoxOf(host), page.body] : [bar.bar]);
      scope.listen(page, 'DOMContentLoaded', measure);
      scope.onStop(() => {
        pins.delete(pin);
        bar.pin = undefined;
        bar.pinStyles = bar.bar.style.cssText = '';
        if (host.isConnected) applyStyles(bar);
        restack();
      });
      // Also mends a list of sheets that the page has overwritten.
      return render;
    },
  );
}
