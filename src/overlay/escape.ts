// Whose an Escape is: a dialog's of the page, a guest's, a field's, or one of our layers'.
import { isOurs } from '../core/define.js';
import { isShown, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, isFocusLost } from '../core/focus.js';
import { matches } from '../core/native.js';
import { closest, contains } from '../core/tree.js';
import { isTransient, openLayers, type Layer } from './layers.js';

/** The element at a corner of the view, which a modal dialog's backdrop always covers. */
function elementAtCorner(page: Document): Element | null {
  let hit = page.elementFromPoint(0, 0);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(0, 0)) && inner !== hit;) hit = inner;
  return hit;
}

/** Whether a modal dialog lies over a box. Only the topmost can have focus, or be pointed at. */
export function isUnderModal(box: Element): boolean {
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

/** Whether a control of the page's has something that Escape folds or clears. */
const takesEscape = (node: Element): boolean =>
  !isOurs(node) &&
  (matches(node, '[aria-expanded=true]:is([role=combobox],[aria-haspopup])') ||
    (matches(node, 'input[type=search]') && !!(node as HTMLInputElement).value));

/** What has a claim on Escape before a layer does, and whether that claim outlasts one try. */
function claimOn({ host }: Layer): { by: object; lasting: boolean } | undefined {
  const focused = focusedElement(host);
  for (const { guests, host: outer } of openLayers().filter(isTransient)) {
    if (!contains(outer, host)) continue;
    const lasting = guests.hold(focused);
    const guest = guests.shown().findLast(({ carrier }) => !contains(carrier, host));
    if (guest) return { by: guest, lasting };
  }
  return focused && takesEscape(focused) ? { by: focused, lasting: false } : undefined;
}

/** Closes a layer when an Escape is meant for it. */
export function closeOnEscape(scope: Scope, layer: Layer): void {
  const { host } = layer;
  let ours: Event | undefined;
  // What was left the last Escape. If it is still there, it has no use for the key.
  let offeredTo: object | undefined;

  // Judged before any handler has closed a guest or a dialog.
  const judge = (event: KeyboardEvent): void => {
    const offered = offeredTo;
    offeredTo = undefined;
    if (event.key !== 'Escape' || event.isComposing || layerForEscape(host) !== layer) return;
    const claim = claimOn(layer);
    if (claim && (claim.lasting || claim.by !== offered)) offeredTo = claim.by;
    else ours = event;
  };
  scope.listen(windowOf(host), 'keydown', judge, true);
  scope.listen(host, 'pointerdown', () => (offeredTo = undefined), true);
  scope.listen(host.ownerDocument, 'keydown', (event) => {
    if (event !== ours || event.defaultPrevented) return;
    event.preventDefault();
    layer.close();
  });
}
