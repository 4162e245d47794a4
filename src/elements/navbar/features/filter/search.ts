// One search, from its first letter until the menu is back as it was.
import { boxOf } from '../../../../core/dom.js';
import { createScope } from '../../../../core/effect.js';
import type { UiToggleEvent } from '../../../../core/events.js';
import { focusedElement, focusInPlace } from '../../../../core/focus.js';
import { contains } from '../../../../core/tree.js';
import { contextOf, contexts } from '../../../../menu/context.js';
import { openSubnavs, quiet, setQuietly, updateNow } from '../../../../menu/groups.js';
import { isCurrent } from '../../../../menu/items.js';
import { openingOf } from '../../../../menu/openings.js';
import type { UiSubnav } from '../../../subnav/subnav.js';
import { scrollerOf } from '../../menus/scrolling.js';
import type { UiNavbar } from '../../navbar.js';
import type { Bar } from '../registry.js';
import { narrow, widen } from './narrow.js';
import { isGroupEntry, type Group, type Level, type Outline } from './outline.js';
import { rowsToShow, type Results } from './results.js';
import { createSlices, type Slices } from './slices.js';

export interface Search {
  /** Shows the results of a new query, from the top. */
  readonly show: (results: Results) => void;
  /** Shows those of the same query in a menu that has changed, and leaves the visitor where they are. */
  readonly update: (results: Results) => void;
  /** Puts the menu back. Until that is done, `show` takes the search up again. */
  readonly end: () => void;
  readonly hurry: Slices['hurry'];
}

interface StartSearchOptions {
  readonly outline: () => Outline;
  readonly onEnd: () => void;
}

const floats = (subnav: Element): boolean => openingOf(contextOf(subnav)?.opens ?? 'below').floats;

function setOpen(subnav: UiSubnav, open: boolean): void {
  // A subnav closes when it learns of a new way of opening, so it has to learn that first.
  updateNow([subnav]);
  setQuietly(subnav, open && !subnav.disabled);
}

/**
 * Has a menu's groups open in place, and gives those that have yet to learn of it. An update of the
 * bar would tell them all at once, which takes too long for a key.
 */
function switchToInPlace(menu: Element, { groups }: Outline): Set<Element> {
  contexts.set(menu, { ...contexts.get(menu)!, opens: 'in-place' });
  const open = [...openSubnavs.keys()].filter((subnav) => contains(menu, subnav));
  for (const subnav of open) subnav.requestUpdate();
  updateNow(open);
  return new Set(groups.filter(({ parent }) => !parent).map(({ node }) => node));
}

export function startSearch(bar: Bar<UiNavbar>, { outline, onEnd }: StartSearchOptions): Search {
  const { host, view, hooks } = bar;
  const [scope, stop] = createScope();
  const slices = createSlices();
  /** Every group that the search has met, and how it was then. */
  const before = new Map<UiSubnav, { group: Group; open: boolean }>();
  const toggledByVisitor = new Set<Element>();
  const scroller = scrollerOf(view);
  const scrollTop = scroller?.scrollTop ?? 0;
  const currentItem = (): unknown => {
    const item = outline().entries.findLast(({ node }) => isCurrent(node))?.node;
    return item?.getAttribute('href') ?? item;
  };
  const currentBefore = currentItem();
  /** Whether the groups usually fly out or drill down. */
  const isSwitched = contexts.get(view.menu)!.opens !== 'in-place';
  let hasBarUpdated = false;
  /** The groups that the latest results have shown so far. */
  const reached = new Set<Element>();

  function noteGroups(): void {
    for (const group of outline().groups) {
      const { node } = group;
      const known = before.get(node);
      before.set(node, { group, open: known?.open ?? (node.open && !floats(node)) });
      if (known) continue;
      const hostUpdated = (): void => {
        if (node.label !== before.get(node)!.group.written) host.requestUpdate();
      };
      const controller = { hostUpdated };
      node.addController(controller);
      scope.onStop(() => node.removeController(controller));
    }
  }

  function* showLevel({ list, rows }: Level, results: Results, whole: boolean): Generator<void> {
    const shown = whole ? new Set(rows) : rowsToShow(rows, results);
    if (whole) widen(list);
    else narrow(list, new Set(rows.filter((row) => !shown.has(row)).map(({ node }) => node)));
    for (const { entries } of shown) {
      for (const entry of entries) if (isGroupEntry(entry)) yield* showGroup(entry, results, whole);
    }
  }

  function* showGroup(group: Group, results: Results, whole: boolean): Generator<void> {
    yield;
    const { node } = group;
    const isFound = results.found.has(group);
    reached.add(node);
    if (outdated.delete(node)) node.requestUpdate();
    if (!toggledByVisitor.has(node)) setOpen(node, isFound || before.get(node)!.open);
    // One with no result in it is here as part of something that shows whole.
    yield* showLevel(group, results, whole || !isFound || results.matches.has(group));
  }

  function* showMenu(results: Results): Generator<void> {
    noteGroups();
    reached.clear();
    const { levels } = outline();
    view.end.classList.toggle('unmatched', !rowsToShow(levels[1]!.rows, results).size);
    for (const level of levels) yield* showLevel(level, results, false);
    // Last come those that earlier results have opened, which are out of sight by now.
    for (const [node, { open }] of before) {
      if (open || !node.open || reached.has(node)) continue;
      yield;
      setOpen(node, false);
    }
  }

  function scrollToResults(): void {
    const covered = boxOf(view.menuHeader).bottom - boxOf(view.items).top;
    if (covered > 0) scrollerOf(view)?.scrollBy({ top: -covered, behavior: 'instant' });
    // A menu in the page's flow may have shrunk out of the view.
    if (boxOf(view.menuHeader).top < 0) {
      view.menuHeader.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    }
  }

  function* putBack(reveals: boolean): Generator<void> {
    const staysOpen = (node: UiSubnav): boolean => reveals && node.matches(':state(current)');
    // Outer ones first, as they decide most of what is seen.
    const groups = [...before.values()].sort((a, b) => a.group.depth - b.group.depth);
    view.end.classList.remove('unmatched');
    for (const { list } of outline().levels) widen(list);
    for (const { group, open } of groups) {
      yield;
      // A bar's menu starts afresh once it has closed.
      setOpen(group.node, (open || staysOpen(group.node)) && (host.vertical || host.open));
      widen(group.list);
    }
    const open = groups.filter((it) => it.open && it.group.node.open);
    stop();
    hooks.isSearching = false;
    onEnd();
    // Groups that have come meanwhile are still to be remembered.
    if (hasBarUpdated || isSwitched) host.requestUpdate();
    if (!isSwitched) return;
    const focused = focusedElement(host);
    updateNow([host]);
    for (const { group } of open) setOpen(group.node, !floats(group.node));
    // A drilldown's level takes focus as it opens.
    if (focusedElement(host) !== focused) focusInPlace(focused);
  }

  noteGroups();
  hooks.isSearching = true;
  const barController = { hostUpdated: () => (hasBarUpdated = true) };
  host.addController(barController);
  scope.onStop(() => host.removeController(barController));
  const outdated = isSwitched ? switchToInPlace(view.menu, outline()) : new Set();
  // Results in other groups stay in view when the visitor opens one.
  scope.capture(view.menu, 'ui-beforetoggle', ({ target, detail }: UiToggleEvent) => {
    toggledByVisitor.add(target as UiSubnav);
    quiet.set(target as UiSubnav, detail.open);
  });

  return {
    show(results) {
      toggledByVisitor.clear();
      slices.start(showMenu(results));
      scrollToResults();
    },
    update: (results) => slices.start(showMenu(results)),
    end() {
      // A page that the visitor has gone to meanwhile is revealed, as it would be without a search.
      const { vertical, reveal } = bar.options();
      const reveals =
        vertical && reveal !== 'none' && !isSwitched && currentItem() !== currentBefore;
      slices.start(putBack(reveals), () => {
        (scroller ?? scrollerOf(view))?.scrollTo({ top: scrollTop, behavior: 'instant' });
        if (reveals) hooks.showCurrent?.();
      });
    },
    hurry: slices.hurry,
  };
}
