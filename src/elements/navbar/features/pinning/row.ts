// A pinned bar that lies along an edge. Its sheet serves a pinned side menu too.
import { bodyOf, pageScrollerOf, setAttribute, setState } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { focusedElement } from '../../../../core/focus.js';
import { matches } from '../../../../core/native.js';
import { sharedStyles } from '../../../../core/sheets.js';
import { contains } from '../../../../core/tree.js';
import { readKeyword } from '../../../../core/values.js';
import styles from '../../../../generated/elements/navbar/features/pinning/pinning.css.js';
import { holdsOpenMenu } from '../../../../overlay/layers.js';
import { hideOnScroll } from '../../../../pinning/hide-on-scroll.js';
import { joinStack, restack, type Pin } from '../../../../pinning/stack.js';
import { parentBoxOf, scrollerOfSticky } from '../../../../pinning/sticking.js';
import { isStuck, watchStuck } from '../../../../pinning/stuck.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { holdsFixed } from './effects.js';
import { guessPosition } from './first-guess.js';

type Position = 'sticky' | 'fixed';
type Placed = Pick<Pin, 'edge' | 'depth' | 'loose'>;

const FIRST_AT_TOP: Placed = { edge: 'top', depth: 0, loose: false };

export function positionOf(host: UiNavbar): Position | false {
  const position = readKeyword(host, 'position', ['static', 'sticky', 'fixed']);
  return position !== 'static' && position;
}

export const isColumn = (host: UiNavbar): boolean => host.vertical && !host.collapsed;

/** The rules that hold a bar at its place. A fixed bar's host stays behind, to keep its room. */
function rulesFor(
  { edge, depth, loose }: Placed,
  position: Position,
  { offset, height = '' }: { offset: string; height?: string },
): string {
  // The host takes the layer too, as opacity or a view transition name confines its bar's.
  const usual = position === 'sticky' ? 'var(--_layer-sticky)' : 'var(--_layer-fixed)';
  const layer = `z-index:calc(var(--nv-zindex,${usual}) - ${depth})`;
  const held = `position:${position};${edge}:${offset};${layer}`;
  const holding =
    position === 'sticky'
      ? `:host{${held}}`
      : `:host{height:${height};flex:none;position:relative;${layer}}.bar{${held}}`;
  return `@media screen{${loose ? '' : holding}:host{pointer-events:none}}`;
}

function isInUse(host: Element): boolean {
  const focused = focusedElement(host);
  return (contains(host, focused) && matches(focused!, ':focus-visible')) || holdsOpenMenu(host);
}

/** Holds a horizontal bar at its edge, stacked with the others. */
function pinRow(scope: Scope, { host, internals, view, options }: Bar<UiNavbar>): () => void {
  const position = positionOf(host) as Position;
  const sticky = position === 'sticky' ? host : undefined;
  const setStyles = sharedStyles();
  scope.onStop(() => setStyles([]));

  /** The host's distance from its edge, unless a rule of the page's wins over ours. */
  let ruleOffset = '0px';
  const pin = joinStack(scope, {
    host,
    internals,
    box: view.bar,
    edge: options().edge,
    // A side menu's column stacks on a phone; the page is not at fault for that.
    findScroller: () => (sticky ? scrollerOfSticky(host, !host.vertical) : pageScrollerOf(host)),
    watched: sticky && [parentBoxOf(host), bodyOf(host)],
    findInset: () => {
      const own = parseFloat(getComputedStyle(host)[options().edge]);
      return Math.abs(own - parseFloat(ruleOffset)) > 0.1 ? own : 0;
    },
    hold: (placed, _, length) => {
      const offset = length(placed.offset);
      // The page's own inset is left out, or it could not be told from ours.
      if (sticky) ruleOffset = placed.offset === placed.inset ? '0px' : offset;
      const lengths = { offset: sticky ? ruleOffset : offset, height: length(placed.height) };
      setStyles([[host.shadowRoot!, rulesFor(placed, position, lengths)]]);
    },
  });
  const stuck = (): boolean => isStuck(pin, sticky);
  scope.onStop(() => setState(internals, '_boxless', false));
  watchStuck(scope, pin, {
    stuck,
    show: (on) => {
      setState(internals, 'stuck', on);
      // After that state, on which the page's effects may depend.
      setState(internals, '_boxless', !sticky && holdsFixed(host));
    },
  });
  if (host.hideOnScroll)
    hideOnScroll(scope, host, { pin, mayLeave: () => stuck() && !isInUse(host) });

  // Later updates mend a list of sheets that the page has overwritten.
  return () => {
    if (host.hasUpdated) restack();
  };
}

addFeature('pinning', (bar: Bar<UiNavbar>) => {
  const { host, view } = bar;

  const addStyles = (scope: Scope, position: Position): void => {
    bar.addStyles(scope, styles);
    guessPosition(
      bar,
      position === 'sticky' ? rulesFor(FIRST_AT_TOP, position, { offset: '0px' }) : '',
    );
    setAttribute(view.bar, 'data-position', position);
    scope.onStop(() => setAttribute(view.bar, 'data-position'));
  };
  effect(host, { stage: 'prepare', when: () => positionOf(host), start: addStyles });

  effect(host, {
    when: () =>
      positionOf(host) &&
      !isColumn(host) &&
      [positionOf(host), bar.options().edge, host.hideOnScroll].join(),
    start: (scope) => pinRow(scope, bar),
  });
});
