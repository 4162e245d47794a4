// Whether a bar is collapsed, and how many of its items fit.
import type { ReactiveElement } from '@lit/reactive-element';
import { isCollapsedAt, isKeyword, watchBreakpoint } from '../../../core/collapse.js';
import { boxOf, setClasses } from '../../../core/dom.js';
import { effect, type Scope } from '../../../core/effect.js';
import { native } from '../../../core/native.js';
import { watchSizes, type Known } from '../../../core/resize.js';
import { keepingScroll } from '../../../core/scrolling.js';
import { descendants } from '../../../core/tree.js';
import { toPixels } from '../../../core/values.js';
import { unwrap } from '../../../menu/items.js';
import type { Child } from '../../../menu/slots.js';
import { holdsOpenMenu } from '../../../overlay/layers.js';
import { arrangementOf, arranger, type ArrangementOptions } from './arrangement.js';
import { measureFit, type Fit } from './fit.js';
import type { Options } from '../options.js';
import type { NavbarView } from '../view/view.js';

/** A home for the items that do not fit. A bar that has one collapses only when no item does. */
export interface OverflowHandler {
  /** What stands in the row for those items, and takes room from the others. */
  readonly button?: Element;
  /** Gives the nodes their slots, knowing which of them do not fit. */
  readonly place?: (nodes: Child[], overflowing: ReadonlySet<Child>) => void;
}

export interface Layout {
  readonly collapsed: () => boolean;
  /** Gives these nodes of the default slot their places, as of the last layout. */
  readonly place: (nodes: Child[]) => void;
  /** Lays the bar out with these nodes in its default slot. */
  readonly update: (nodes: Child[]) => void;
  readonly handleOverflow: (scope: Scope, spill: OverflowHandler) => void;
}

type Rule = Pick<Options, 'breakpoint' | 'measure'> & ArrangementOptions;

/** The breakpoint, unless it takes the bar's own width to apply it. */
const viewportBreakpoint = ({ breakpoint, measure }: Rule): string | undefined =>
  isKeyword(breakpoint) || (breakpoint !== 'auto' && measure === 'viewport')
    ? breakpoint
    : undefined;

const fontSize = (node: Element): number => parseFloat(getComputedStyle(node).fontSize);

interface CreateLayoutOptions {
  readonly rule: () => Rule;
  readonly refresh: () => void;
}

/** Decides a bar's mode, and calls `refresh` when whatever that depends on has changed. */
export function createLayout(
  host: ReactiveElement,
  view: NavbarView,
  { rule, refresh }: CreateLayoutOptions,
): Layout {
  const arrange = arranger(view);
  let collapsed = false;
  let overflowing = new Set<Child>();
  let spill: OverflowHandler | undefined;
  const isMeasured = (): boolean =>
    rule().breakpoint !== 'always' && (!!spill || !viewportBreakpoint(rule()));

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
    const known = new Map(watched().map((node) => [node, boxOf(node)])).set(view.bar, firstBox);
    firstBox = undefined;
    return known;
  };
  const watchFit = (scope: Scope): (() => void) => {
    const watch = watchSizes(scope, refresh, true);
    // Items in a closed menu have no size to observe, but these tell when they would change.
    scope.listen(native(host.ownerDocument, 'fonts'), 'loadingdone', refresh);
    scope.capture(host, 'load', refresh);
    return () => watch(watched(), takeKnown());
  };
  watchBreakpoint(host, () => viewportBreakpoint(rule()), refresh);
  // After pinning, so that one restyle serves both.
  effect(host, { stage: 'overlay', when: isMeasured, start: watchFit });

  const place = (nodes: Child[]): void => {
    if (spill?.place) spill.place(nodes, overflowing);
    else view.itemList.show(nodes);
  };
  const layOut = (nodes: Child[]): void => {
    const measured = isMeasured();
    setClasses(view.bar, { measured, fitted: rule().breakpoint === 'auto', spills: spill });
    const fit = measured ? measureFit(view, nodes, arrangementOf(rule()), spill) : undefined;
    collapsed = shouldCollapse(nodes.length > 0 || !view.end.hidden, fit);
    if (collapsed || fit) overflowing = new Set(collapsed ? [] : fit!.overflowing);
    place(nodes);
    arrange(rule(), collapsed);
    setClasses(view.bar, { collapsed, overflowing: spill && overflowing.size });
    if (!host.hasUpdated) firstBox = fit?.box;
  };

  return {
    collapsed: () => collapsed,
    place,
    update(nodes) {
      // Measuring takes the items out of whatever has been scrolled to them.
      const inner = isMeasured() && holdsOpenMenu(host) ? descendants(view.menu) : [view.items];
      keepingScroll(host.hasUpdated ? [view.menu, ...inner] : [], () => layOut(nodes));
    },
    handleOverflow(scope, taken) {
      spill = taken;
      scope.onStop(() => (spill = undefined));
      refresh();
    },
  };
}
