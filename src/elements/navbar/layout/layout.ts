// Whether a bar is collapsed, and how many of its items fit.
import type { ReactiveElement } from '@lit/reactive-element';
import { isCollapsedAt, isKeyword, watchBreakpoint } from '../../../core/collapse.js';
import { setClasses } from '../../../core/dom.js';
import { effect, type Scope } from '../../../core/effect.js';
import { watchFonts } from '../../../core/fonts.js';
import { boxesOf, watchSizes, type Known } from '../../../core/resize.js';
import { descendants } from '../../../core/tree.js';
import { toPixels } from '../../../core/values.js';
import { unwrap } from '../../../menu/items.js';
import type { Child } from '../../../menu/slots.js';
import { holdsOpenMenu } from '../../../overlay/layers.js';
import { inOneLine, type Arrangement } from './arrangement.js';
import { measureFit, type Fit } from './fit.js';
import type { Options } from '../options.js';
import type { NavbarView } from '../view/view.js';

/** Takes charge of the items that do not fit. A bar that has one collapses only when no item does. */
export interface OverflowHandler {
  /** What stands in the row for those items, and takes room from the others. */
  readonly button?: Element;
  /** Gives the nodes their slots, knowing which of them do not fit. */
  readonly show?: (nodes: Child[], overflowing: ReadonlySet<Child>) => void;
}

export interface Measurement {
  readonly collapsed: boolean;
  readonly overflowing: ReadonlySet<Child>;
  /** The bar's box, if it had to be measured. */
  readonly box?: DOMRect;
}

export interface Layout {
  readonly collapsed: () => boolean;
  /** Gives the nodes of the default slot their slots, as of the last measurement. */
  readonly show: (nodes: Child[]) => void;
  /** Finds out what fits, with these nodes in the default slot. */
  readonly measure: (nodes: Child[]) => Measurement;
  readonly apply: (nodes: Child[], measurement: Measurement) => void;
  /** The boxes whose scroll positions measuring would lose. */
  readonly scrollers: () => Element[];
  readonly handleOverflow: (scope: Scope, handler: OverflowHandler) => void;
}

type Rule = Pick<Options, 'breakpoint' | 'measure'>;

/** The breakpoint, unless it takes the bar's own width to apply it. */
const viewportBreakpoint = ({ breakpoint, measure }: Rule): string | undefined =>
  isKeyword(breakpoint) || (breakpoint !== 'auto' && measure === 'viewport')
    ? breakpoint
    : undefined;

const fontSize = (node: Element): number => parseFloat(getComputedStyle(node).fontSize);

interface CreateLayoutOptions {
  readonly rule: () => Rule;
  readonly refresh: () => void;
  readonly arrange: () => Arrangement | undefined;
}

/** Decides a bar's mode, and calls `refresh` when whatever that depends on has changed. */
export function createLayout(
  host: ReactiveElement,
  view: NavbarView,
  { rule, refresh, arrange }: CreateLayoutOptions,
): Layout {
  let arrangement = inOneLine;
  let collapsed = false;
  let overflowing: ReadonlySet<Child> = new Set();
  let overflow: OverflowHandler | undefined;
  const isMeasured = (): boolean =>
    rule().breakpoint !== 'always' && (!!overflow || !viewportBreakpoint(rule()));

  const shouldCollapse = (hasItems: boolean, fit?: Fit): boolean => {
    const { breakpoint } = rule();
    if (viewportBreakpoint(rule())) return isCollapsedAt(host, breakpoint);
    if (!fit) return collapsed;
    // With no items there is nothing to put behind a toggle.
    if (breakpoint === 'auto') return !fit.fits && hasItems;
    const root = host.ownerDocument.documentElement;
    return fit.width < toPixels(breakpoint, fontSize(host), fontSize(root));
  };

  const watched = (): Element[] => {
    const inRow = collapsed ? [] : [...view.itemList.elements.flatMap(unwrap), view.end];
    return [view.bar, view.ruler, view.sample, view.brand, view.actions, ...inRow];
  };
  /** The bar's box as its first layout has measured it, until that is being watched. */
  let firstBox: DOMRect | undefined;

  /** How the first update has left those boxes. Else being watched would have them measured again. */
  const takeKnown = (): Known | undefined => {
    if (!firstBox) return undefined;
    // Pinning may have given the bar another width since, which does call for that.
    const known = boxesOf(watched()).set(view.bar, firstBox);
    firstBox = undefined;
    return known;
  };
  const watchFit = (scope: Scope): (() => void) => {
    const watch = watchSizes(scope, refresh, true);
    // Items in a closed menu have no size to observe, but these fire when they would change.
    const awaitFonts = watchFonts(scope, host, refresh);
    scope.capture(host, 'load', refresh);
    return () => {
      watch(watched(), takeKnown());
      awaitFonts();
    };
  };
  watchBreakpoint(host, () => viewportBreakpoint(rule()), refresh);
  effect(host, { stage: 'watch', when: isMeasured, start: watchFit });

  const show = (nodes: Child[]): void => {
    if (overflow?.show) overflow.show(nodes, overflowing);
    else view.itemList.show(nodes);
  };

  return {
    collapsed: () => collapsed,
    show,
    measure(nodes) {
      const measured = isMeasured();
      const fitted = rule().breakpoint === 'auto';
      setClasses(view.bar, { measured, fitted, 'handles-overflow': overflow });
      arrangement = arrange() ?? inOneLine;
      const fit = measured ? measureFit(view, nodes, { arrangement, overflow }) : undefined;
      const collapses = shouldCollapse(nodes.length > 0 || !view.end.hidden, fit);
      // A bar that is not shown cannot be measured, and stays as it was.
      const leaving = collapses ? [] : (fit?.overflowing ?? overflowing);
      return { collapsed: collapses, overflowing: new Set(leaving), box: fit?.box };
    },
    apply(nodes, measurement) {
      ({ collapsed, overflowing } = measurement);
      show(nodes);
      arrangement.apply?.(collapsed);
      setClasses(view.bar, { collapsed, overflowing: overflow && overflowing.size });
      if (!host.hasUpdated) firstBox = measurement.box;
    },
    scrollers() {
      if (!host.hasUpdated) return [];
      const inner = isMeasured() && holdsOpenMenu(host) ? descendants(view.menu) : [view.items];
      return [view.menu, ...inner];
    },
    handleOverflow(scope, handler) {
      overflow = handler;
      scope.onStop(() => (overflow = undefined));
      refresh();
    },
  };
}
