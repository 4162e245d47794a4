// Whether a bar is collapsed, and how many of its items fit.
import type { ReactiveElement } from '@lit/reactive-element';
import { isCollapsedAt, isKeyword, watchBreakpoint } from '../../core/collapse.js';
import { isShown, setClasses } from '../../core/dom.js';
import { effect, type Scope } from '../../core/effect.js';
import { watchSizes } from '../../core/resize.js';
import { toPixels } from '../../core/values.js';
import { unwrap } from '../../menu/items.js';
import { measureFit, type Fit } from './fit.js';
import type { Options } from './options.js';
import type { Child } from './slots.js';
import type { NavbarView } from './view.js';

/** A home for the items that do not fit. A bar that has one collapses only when no item does. */
export interface Spill {
  /** What stands in the row for those items, and takes room from the others. */
  readonly button?: Element;
  /** Gives the nodes their slots, knowing that the first `count` fit. */
  readonly place?: (nodes: Child[], count: number) => void;
}

export interface Layout {
  readonly collapsed: () => boolean;
  /** Lays the bar out with these nodes in its default slot. */
  readonly update: (nodes: Child[]) => void;
  readonly takeSpill: (scope: Scope, spill: Spill) => void;
}

type Rule = Pick<Options, 'breakpoint' | 'measure'>;

/** The breakpoint, unless it takes the bar's own width to apply it. */
const viewportBreakpoint = ({ breakpoint, measure }: Rule): string | undefined =>
  isKeyword(breakpoint) || (breakpoint !== 'auto' && measure === 'viewport')
    ? breakpoint
    : undefined;

const fontSize = (node: Element): number => parseFloat(getComputedStyle(node).fontSize);

/** Decides a bar's mode, and calls `refresh` when whatever that depends on has changed. */
export function createLayout(
  host: ReactiveElement,
  view: NavbarView,
  rule: () => Rule,
  refresh: () => void,
): Layout {
  let collapsed = false;
  let count = Infinity;
  let spill: Spill | undefined;
  const isMeasured = (): boolean =>
    rule().breakpoint !== 'always' && (!!spill || !viewportBreakpoint(rule()));

  const shouldCollapse = (hasItems: boolean, fit?: Fit): boolean => {
    const { breakpoint } = rule();
    if (viewportBreakpoint(rule())) return isCollapsedAt(host, breakpoint);
    if (!fit) return collapsed;
    // With no items there is nothing to put behind a toggle.
    if (breakpoint === 'auto') return !fit.count && hasItems;
    const root = host.ownerDocument.documentElement;
    return fit.width < toPixels(breakpoint, fontSize(host), fontSize(root));
  };

  watchBreakpoint(host, () => viewportBreakpoint(rule()), refresh);
  effect(host, isMeasured, (scope) => {
    const watch = watchSizes(scope, refresh, true);
    // Items in a closed menu have no size to observe, but these tell when they would change.
    scope.listen(host.ownerDocument.fonts, 'loadingdone', refresh);
    scope.listen(host, 'load', refresh, true);
    return () => {
      const inRow = collapsed
        ? []
        : [...view.itemSlot.assignedElements().flatMap(unwrap), view.end];
      watch([view.bar, view.ruler, view.sample, view.brand, view.actions, ...inRow]);
    };
  });

  return {
    collapsed: () => collapsed,
    update(nodes) {
      const measured = isMeasured();
      setClasses(view.bar, { measured, fitted: rule().breakpoint === 'auto', spills: spill });
      const fit = measured && isShown(host) ? measureFit(view, nodes, spill) : undefined;
      collapsed = shouldCollapse(nodes.length > 0 || !view.end.hidden, fit);
      count = collapsed ? Infinity : (fit?.count ?? count);
      spill?.place?.(nodes, count);
      setClasses(view.bar, { collapsed });
    },
    takeSpill(scope, taken) {
      spill = taken;
      scope.onStop(() => (spill = undefined));
      refresh();
    },
  };
}
