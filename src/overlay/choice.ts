// The part of the closing rule for a user who has chosen something: in the menu, or by navigating.
import { addressOf, routeOf, watchAddress } from '../core/address.js';
import { boxOf, override, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { matches } from '../core/native.js';
import { closest, contains, namedBy, hostOf, pathOf, rootOf } from '../core/tree.js';
import type { Guest } from './guests/watch.js';
import { LIVE_REGION } from './live-region.js';
import type { Layer, Transient } from './layers.js';

/** A link or button that shows something in place, or does nothing. */
const STAYS =
  '[aria-expanded],[aria-haspopup]:not([aria-haspopup=false i]),[popovertarget],[commandfor],[data-toggle],[aria-disabled=true i]';

/** How long a router may take to follow a link that leaves the menu open. */
const ROUTER_TIME = 1000;

/** Whether a node is a control of the page's for a layer, or for something in it. */
export const controls = (node: Element, { host, panel }: Layer): boolean =>
  namedBy(node).some((named) => contains(host, named) || named === hostOf(panel));

/** Whether a node is a link to somewhere, rather than a button or one that is used as such. */
function leadsAway(node: Element, { panel }: Layer): boolean {
  const address = matches(node, ':any-link:not([role=button],[href="#"])') && addressOf(node);
  if (!address || address.protocol === 'javascript:') return false;
  return !contains(panel, rootOf(node).getElementById(address.hash.slice(1)));
}

/** Whether a node is a link that does nothing but lead away, and close the layer. */
export const isPlainLink = (node: Element, layer: Layer): boolean =>
  leadsAway(node, layer) && !matches(node, STAYS) && !closest(node, '.nv-stay');

/** Whether the visitor has to deal with a guest, which is not so of a tooltip or a toast. */
const wantsAnswer = ({ node, paint }: Guest): boolean =>
  paint.takesPointer && !closest(node, LIVE_REGION);

interface CloseOnChoiceOptions {
  readonly isItem: (node: Element) => boolean;
  readonly inFlow: boolean;
}

/**
 * Closes a layer on a click on a link in it, or on a button that `isItem` accepts. A button may open
 * a guest, so the layer stays until the next frame, or until that guest has ended.
 */
export function closeOnChoice(
  scope: Scope,
  layer: Transient,
  { isItem, inFlow }: CloseOnChoiceOptions,
): void {
  const { host, panel, guests, close } = layer;
  let pressed: Element | undefined;
  /** The guests from before the press, which it cannot have opened. */
  let earlier: Guest[] = [];
  let rejoinFlow: (() => void) | undefined;

  const onClick = (event: MouseEvent): void => {
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const path = pathOf(event);
    const chosen = path
      .slice(0, path.indexOf(host as HTMLElement))
      .find((node) => matches(node, ':any-link') || isItem(node));
    if (!chosen || matches(chosen, STAYS) || controls(chosen, layer)) return;
    guests.look();
    if (closest(chosen, '.nv-stay') || guests.include(chosen)) return;
    if (leadsAway(chosen, layer)) {
      close();
      return;
    }
    pressed = chosen;
    // Its handler may scroll to a section, which must be where it will be without the menu.
    if (inFlow) rejoinFlow ??= override(panel, { marginBottom: `${-boxOf(panel).height}px` });
    guests.lookSoon();
  };
  for (const type of ['pointerdown', 'keydown']) {
    scope.capture(host, type, () => (earlier = guests.shown()));
  }
  // While capturing, as routers stop the clicks that they handle.
  scope.capture(host, 'click', onClick);

  guests.onLook(() => {
    rejoinFlow?.();
    rejoinFlow = undefined;
    if (!pressed || guests.expected().some((it) => !earlier.includes(it) && wantsAnswer(it)))
      return;
    // Some libraries mark a button as expandable only once it has been used.
    if (!matches(pressed, '[aria-expanded]')) close();
    pressed = undefined;
  });
  scope.onStop(() => rejoinFlow?.());
}

/** Closes a layer on Back and Forward, and when a router shows another page. */
export function closeOnNavigation(scope: Scope, { host, close }: Layer): void {
  const view = windowOf(host);
  const pageNow = (): string => view.location.pathname + (routeOf(view.location.hash) ?? '/');
  let page = pageNow();
  // A link that leaves the menu open does so wherever it leads.
  let allowed: { href?: string; until: number } | undefined;

  const noteLink = (event: Event): void => {
    const link = pathOf(event).find((node) => matches(node, ':any-link'));
    allowed = link && { href: addressOf(link)?.href, until: performance.now() + ROUTER_TIME };
  };
  scope.capture(host, 'click', noteLink);
  watchAddress(scope, view, (traversed) => {
    const before = page;
    page = pageNow();
    const followed = allowed?.href === view.location.href && performance.now() < allowed.until;
    if ((traversed || page !== before) && !followed) close();
  });
}
