// Focus that the page drops while a menu is open.
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInPlace, focusInto, isAtHand, isFocusLost } from '../core/focus.js';
import { native } from '../core/native.js';
import { contains } from '../core/tree.js';
import type { Transient } from './layers.js';

/** When a control's own click replaces it, gives focus to what has taken its place. */
export function followReplacement(scope: Scope, { panel, guests }: Transient): void {
  let pressed: { control: Element; parent: Element; index: number } | undefined;
  const note = (): void => {
    const control = focusedElement(panel);
    const parent = control && contains(panel, control) && control.parentElement;
    if (parent)
      pressed = { control, parent, index: [...native(parent, 'children')].indexOf(control) };
  };
  scope.capture(panel, 'click', note);
  guests.onLook(() => {
    if (!pressed || pressed.control.isConnected) return;
    const { parent, index } = pressed;
    pressed = undefined;
    const successor = native(parent, 'children')[index];
    if (successor && isFocusLost(panel) && !guests.shown().length) focusInto(successor);
  });
}

/** When a guest that had focus ends and drops it, gives it back to the control that opened it. */
export function takeFocusBack({ panel, guests }: Transient): void {
  let wasInGuest = false;
  guests.onLook(() => {
    const isInGuest = guests.include(focusedElement(panel));
    wasInGuest ||= isInGuest;
    // A guest may drop focus before it has faded, or long before it ends.
    if (!wasInGuest || isInGuest || guests.shown().some(({ tookFocus }) => tookFocus)) return;
    wasInGuest = false;
    if (!isFocusLost(panel)) return;
    const { opener } = guests.input;
    if (opener && isAtHand(opener)) focusInPlace(opener);
    else focusInto(panel);
  });
}
