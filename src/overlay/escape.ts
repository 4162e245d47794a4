// Whose an Escape is: a dialog's of the page, a guest's, a field's, or one of our layers'.
import { isOurs } from '../core/define.js';
import { isShown, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, isFocusLost } from '../core/focus.js';
import { matches } from '../core/native.js';
import { closest, contains } from '../core/tree.js';
import { LIVE_REGION } from './live-region.js';
import { isTransient, openLayers, type Layer } from './layers.js';

/** The element at a corner of the view, which a modal dialog's backdrop always covers. */
function elementAtCorner(page: Document): Element | null {
  let hit = page.elementFromPoint(0, 0);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(0, 0)) && inner !== hit;) hit = inner;
  return hit;
}

/** Whether a modal dialog lies over a box. Only the topmost can have focus, or be pointed at. */
function isUnderModal(box: Element): boolean {
  const live = isFocusLost(box) ? elementAtCorner(box.ownerDocument) : focusedElement(box);
  const [top, own] = [live && closest(live, ':modal'), closest(box, ':modal')];
  // One in a closed shadow root cannot be seen, but takes focus out of ours.
  return top ? !contains(top, box) : !!own && !isFocusLost(box);
}

/** The innermost layer of the menu that has focus, or else of the newest, or else of a side menu. */
function layerForEscape(near: Element): Layer | undefined {
  const focused = focusedElement(near);
  const layers = openLayers().filter(
    ({ host, panel }) =>
      host.ownerDocument === near.ownerDocument && isShown(panel) && !isUnderModal(panel),
  );
  const holdsFocus = ({ host }: Layer): boolean => contains(host, focused);
  const innermost = (layer: Layer): Layer => {
    const inner = layers.filter((other) => other !== layer && contains(layer.host, other.host));
    const next =
      inner.findLast(isTransient) ??
      inner.find(holdsFocus) ??
      inner.findLast(({ isPreset }) => !isPreset?.());
    return next ? innermost(next) : layer;
  };
  const menus = layers.filter(isTransient);
  const start = menus.findLast(holdsFocus) ?? menus.pop() ?? layers.find(holdsFocus);
  return start && innermost(start);
}

/** Every open layer asks, and a side menu may have hundreds. */
const layerByEvent = new WeakMap<Event, Layer | undefined>();

/** Whether a control of the page's has something that Escape folds or clears. */
const takesEscape = (node: Element): boolean =>
  !isOurs(node) &&
  // Within :is(), a browser that lacks :open passes over it.
  (matches(
    node,
    '[aria-expanded=true]:is([role=combobox],[aria-haspopup]),:is(select:open,select:open *)',
  ) ||
    (matches(node, 'input[type=search]') && !!(node as HTMLInputElement).value));

/** The guests and the control that get an Escape before a layer does. */
function claimantsBefore({ host }: Layer): Element[] {
  const focused = focusedElement(host);
  const around = openLayers()
    .filter(isTransient)
    .filter((outer) => contains(outer.host, host));
  for (const { guests } of around) guests.look();
  const shown = around
    .flatMap(({ guests }) => guests.shown())
    .filter(({ node, root }) => !contains(root, host) && !closest(node, LIVE_REGION))
    .map(({ node }) => node);
  return focused && takesEscape(focused) ? [...shown, focused] : shown;
}

/** Safari ends a composition before it sends the key that did so, but with this code. */
const COMPOSING_KEY = 229;

/** Closes a layer when an Escape is meant for it. At most one in a row closes nothing. */
export function closeOnEscape(scope: Scope, layer: Layer): void {
  const { host } = layer;
  let ours: Event | undefined;
  /** All that the last key could have closed or cleared, if that was an Escape. */
  let before: unknown[] | undefined;

  const close = (event: Event): void => {
    before = undefined;
    event.preventDefault();
    layer.close();
  };
  // Judged before any handler has closed a guest or a dialog.
  const judge = (event: KeyboardEvent): void => {
    const last = before;
    before = undefined;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing newer shows it.
    if (event.key !== 'Escape' || event.isComposing || event.keyCode === COMPOSING_KEY) return;
    if (!layerByEvent.has(event)) layerByEvent.set(event, layerForEscape(host));
    if (layerByEvent.get(event) !== layer) return;
    const claimants = claimantsBefore(layer);
    const now: unknown[] = [...claimants, (focusedElement(host) as HTMLInputElement | null)?.value];
    before = now;
    if (last?.every((it) => now.includes(it))) close(event);
    else if (!claimants.length) ours = event;
  };
  scope.capture(windowOf(host), 'keydown', judge);
  scope.capture(windowOf(host), 'pointerdown', () => (before = undefined));
  scope.listen(host.ownerDocument, 'keydown', (event) => {
    if (event === ours && !event.defaultPrevented) close(event);
  });
}
