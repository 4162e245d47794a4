// The part of the closing rule for a user who turns to something else on the page.
import type { Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { contains, pathOf } from '../core/tree.js';
import { controls } from './choice.js';
import { noteTabOut } from './closing.js';
import { onFrameFocus } from './guests/input.js';
import type { Transient } from './layers.js';

/** How long after a tap its click may still come. */
const CLICK_DELAY = 400;

/** Closes a layer on a click outside it and, if `onFocusOut` says so, when focus leaves it. */
export function closeOnLeaving(scope: Scope, layer: Transient, onFocusOut: boolean): void {
  const { host, guests, close } = layer;
  const page = host.ownerDocument;
  const isInside = (event: Event): boolean => {
    const path = pathOf(event);
    if (path.some((node) => node === host || controls(node, layer))) return true;
    guests.look();
    // A guest that takes the pointer from the body sends every other press to the root.
    return (
      guests.include(path[0]) || (path[0] === page.documentElement && guests.shown().length > 0)
    );
  };
  const hasFocus = (): boolean => {
    const focused = focusedElement(host);
    if (contains(host, focused)) return true;
    guests.look();
    return guests.include(focused);
  };

  // A press counts where it began: a selection dragged out of a field is no click outside, and
  // WebKit moves focus out of the panel when a link in it is pressed.
  let pressedInside = false;
  let tabbed = false;
  let tapTimer: number | undefined;
  const notePress = (event: Event): void => {
    clearTimeout(tapTimer);
    pressedInside = event.type === 'pointerdown' && isInside(event);
    tabbed = (event as KeyboardEvent).code === 'Tab';
  };
  // The host listens too, because a closed shadow root hides the path from the document.
  for (const target of [page, host]) scope.capture(target, 'pointerdown', notePress);
  scope.capture(page, 'keydown', notePress);

  let clickInside: Event | undefined;
  const closeIfOutside = (event: MouseEvent): void => {
    clearTimeout(tapTimer);
    // The handler of a click inside may click something else, such as a file input.
    if (clickInside?.eventPhase) return;
    const beganInside = event.detail ? pressedInside : event.isTrusted && hasFocus();
    pressedInside = false;
    if (beganInside || isInside(event)) clickInside = event;
    else close();
  };
  scope.capture(page, 'click', closeIfOutside);
  // iOS sends no click for a tap on plain text. Closing at once would slide the page under the
  // finger, and give the click that other browsers do send to something else.
  scope.listen(page, 'pointerup', ({ pointerType }: PointerEvent) => {
    if (pointerType === 'touch' && !pressedInside) tapTimer = setTimeout(close, CLICK_DELAY);
  });
  scope.onStop(() => clearTimeout(tapTimer));

  onFrameFocus(scope, host, () => {
    if (!tabbed && !hasFocus()) close();
  });

  if (!onFocusOut) return;
  let hadFocus = contains(host, focusedElement(host));
  let focusTimer: number | undefined;
  const closeIfLeft = (): void => {
    if (hasFocus()) return;
    // A control that disables or removes itself drops focus, which has then gone nowhere.
    const dropped = focusedElement(host) === page.body && page.hasFocus() && !tabbed;
    if (dropped) return;
    if (tabbed) noteTabOut(layer.panel);
    close();
  };
  const onFocusMove = (event: Event): void => {
    hadFocus ||= pathOf(event).includes(host as HTMLElement);
    clearTimeout(focusTimer);
    // Focus may yet settle: in a guest, a frame or the browser.
    if (hadFocus && !pressedInside) focusTimer = setTimeout(closeIfLeft);
  };
  for (const type of ['focusin', 'focusout']) {
    for (const target of [page, host]) scope.capture(target, type, onFocusMove);
  }
  scope.onStop(() => clearTimeout(focusTimer));
}
