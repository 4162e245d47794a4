import { boxOf, pageOf } from '../core/dom.js';
import { effect } from '../core/effect.js';
import { watchSizes } from '../core/resize.js';
import { shared } from '../core/shared.js';
import { pageStyles } from '../core/sheets.js';
import { byDocumentOrder, contains, focusedElement } from '../core/tree.js';
import type { Bar, Pin } from './bar.js';
import { applyStyles } from './styles.js';
import { parentBoxOf, scrollerOfSticky } from './sticking.js';

const pins = shared('pins', new Set<Pin>());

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

const heightOf = (stack: Pin[]): number => stack.reduce((sum, { height }) => sum + height, 0);

/** A page that was opened at a fragment has scrolled there before it knew of the bar. */
function uncoverTarget(host: Element, covered: number): void {
  const target = host.ownerDocument.querySelector(':target');
  const top = target ? boxOf(target).top : Infinity;
  if (top > -1 && top < covered - 1) target!.scrollIntoView({ behavior: 'instant' });
}

/** WebKit takes a focused element for visible when it is under a bar, scroll padding or not. */
function uncoverFocus({ host, bar }: Bar): void {
  const focused = focusedElement(host);
  if (!focused?.matches(':focus-visible') || contains(host, focused)) return;
  const [own, cover] = [boxOf(focused), boxOf(bar)];
  const overlaps = own.top < cover.bottom && own.bottom > cover.top;
  if (overlaps && own.height < pageOf(host).clientHeight / 2)
    focused.scrollIntoView({ block: 'nearest' });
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
      const setPageStyles = pageStyles();
      let boxPadding: Animation | undefined;

      const render = (): void => {
        const { scroller, height, away } = pin;
        const stack = stackOf(scroller, edge);
        const outer = stack.slice(0, Math.max(0, stack.indexOf(pin)));
        const offset = (pin.offset = heightOf(outer));
        const shift = away ? offset + height : heightOf(outer.filter((other) => other.away));
        const [top, bottom] = [
          heightOf(stackOf(scroller, 'top')),
          heightOf(stackOf(scroller, 'bottom')),
        ];
        const onPage = scroller === pageOf(host);

        const held = `position:${position};${edge}:${offset}px;z-index:calc(var(--_${position}-layer) - ${outer.length})`;
        const safeArea = onPage && !offset ? `padding-${edge}:env(safe-area-inset-${edge})` : '';
        bar.pinStyles =
          (sticky
            ? `:host{${held};pointer-events:none}`
            : `:host{height:${height}px;flex:none;pointer-events:none}.bar{${held}}`) +
          `.bar{--_focus-margin:${-top}px 0 ${-bottom}px;${safeArea}}`;
        applyStyles(bar);
        bar.bar.style.translate = shift ? `0 ${edge === 'top' ? -shift : shift}px` : '';

        const scrollPadding = `${top}px 0 ${bottom}px`;
        const offsets = `--nv-offset-top:${top}px;--nv-offset-bottom:${bottom}px`;
        const rootRule = `:where(:root){${offsets};scroll-padding:${scrollPadding}}`;
        setPageStyles(onPage && height ? [[page, rootRule]] : []);
        // An animation is the one way to style a box of the page without an attribute or selector.
        boxPadding?.cancel();
        boxPadding = onPage
          ? undefined
          : scroller?.animate([{ scrollPadding }, { scrollPadding }], { fill: 'forwards' });
      };
      const pin: Pin = (bar.pin = { host, edge, height: 0, offset: 0, render });

      const measure = (): void => {
        const scroller = sticky ? scrollerOfSticky(host) : pageOf(host);
        const { height } = boxOf(bar.bar);
        if (scroller === pin.scroller && height === pin.height) return;
        const first = !pin.height;
        Object.assign(pin, { scroller, height });
        restack();
        if (first && scroller && edge === 'top') uncoverTarget(host, pin.offset + height);
      };

      pins.add(pin);
      render();
      measure();
      watchSizes(scope, measure)(sticky ? [bar.bar, parentBoxOf(host), page.body] : [bar.bar]);
      scope.listen(page, 'DOMContentLoaded', measure);
      scope.listen(page, 'focusin', () => {
        uncoverFocus(bar);
      });
      scope.onStop(() => {
        pins.delete(pin);
        setPageStyles([]);
        boxPadding?.cancel();
        bar.pin = undefined;
        bar.pinStyles = bar.bar.style.translate = '';
        if (host.isConnected) applyStyles(bar);
        restack();
      });
    },
  );
}
