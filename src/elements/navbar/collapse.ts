import { isShown, setClasses, windowOf } from '../../core/dom.js';
import { effect, whileConnected } from '../../core/effect.js';
import { watchSizes } from '../../core/resize.js';
import { settings } from '../../core/settings.js';
import { parseLength, toPixels } from '../../core/values.js';
import { updateSubnavsIn } from '../../menu/context.js';
import { unwrap } from '../../menu/item-styles.js';
import type { Bar } from './bar.js';
import { measureFit, type Fit } from './fit.js';
import type { Options } from './options.js';
import { assignItems } from './slots.js';

/** The media query that collapses the bar, if the viewport decides. */
const queryOf = ({ breakpoint, measure }: Options): string | false =>
  !!parseLength(breakpoint) && measure === 'viewport' && `(width<${breakpoint})`;

/** Whether anything depends on the bar's own width. */
const isMeasured = ({ breakpoint, overflow, measure }: Options): boolean =>
  breakpoint !== 'always' &&
  (breakpoint === 'auto' || overflow !== 'wrap' || (measure === 'self' && breakpoint !== 'never'));

const fontSize = (node: Element): number => parseFloat(getComputedStyle(node).fontSize);

function shouldCollapse({ host, options, collapsed, nodes, end }: Bar, fit?: Fit): boolean {
  const { breakpoint } = options;
  const query = queryOf(options);
  if (query) return windowOf(host).matchMedia(query).matches;
  if (breakpoint === 'always' || breakpoint === 'never') return breakpoint === 'always';
  if (!fit) return collapsed;
  // With no items there is nothing to put behind a toggle.
  if (breakpoint === 'auto') return !fit.count && (nodes.length > 0 || !end.hidden);
  const root = host.ownerDocument.documentElement;
  return fit.width < toPixels(breakpoint, fontSize(host), fontSize(root));
}

/** Decides whether the bar is collapsed and what goes under More, and lays it out so. */
export function layOut(bar: Bar): void {
  const { host, options, more, kept } = bar;
  const measured = isMeasured(options);
  setClasses(bar.bar, { measured, fitted: options.breakpoint === 'auto' });
  const fit = measured && isShown(host) ? measureFit(bar) : undefined;

  bar.collapsed = shouldCollapse(bar, fit);
  bar.kept = more && !bar.collapsed && !bar.printing ? (fit?.count ?? kept) : Infinity;
  assignItems(bar, bar.kept);
  const overflowing = bar.kept < bar.nodes.length;
  setClasses(bar.bar, { collapsed: bar.collapsed, overflowing });
  if (more && !overflowing) more.open = false;
  if (bar.kept !== kept) updateSubnavsIn(bar.items);
}

/** Has the bar lay itself out again when whatever decides its mode has changed. */
export function watchCollapse(bar: Bar): void {
  const { host, refresh } = bar;

  whileConnected(host, (scope) => {
    const user = { requestUpdate: refresh };
    settings.users.add(user);
    scope.onStop(() => settings.users.delete(user));
  });

  effect(
    host,
    () => queryOf(bar.options),
    (scope, query) => {
      scope.listen(windowOf(host).matchMedia(query), 'change', refresh);
    },
  );

  effect(
    host,
    () => isMeasured(bar.options),
    (scope) => {
      const watch = watchSizes(scope, refresh, true);
      // Items in a closed menu have no size to observe, but these tell when they would change.
      scope.listen(host.ownerDocument.fonts, 'loadingdone', refresh);
      scope.listen(host, 'load', refresh, true);
      return () => {
        const inBar = bar.collapsed ? [] : bar.itemSlot.assignedElements().flatMap(unwrap);
        const end = bar.collapsed ? [] : [bar.end];
        watch([bar.bar, bar.ruler, bar.sample, bar.brand, bar.actions, ...inBar, ...end]);
      };
    },
  );
}
