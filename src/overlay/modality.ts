// A modal dialog makes every guest inert, so a drawer stops being one while it has a guest. It stays
// where it is meanwhile, because the box around it is in the top layer too.
import { isOurs } from '../core/define.js';
import { windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInto, isEditable, isFocusLost } from '../core/focus.js';
import { matches } from '../core/native.js';
import { keepingScroll } from '../core/scrolling.js';
import { contains, descendants, pathOf, rootOf } from '../core/tree.js';
import { isUnderModal } from './escape.js';
import type { Guests } from './guests.js';
import { fillsView, type Surface } from './surfaces.js';

/** A field is left alone: becoming modal again would blur it, and close its keyboard or picker. */
const FIELD =
  'label,select,:read-write,input:not([readonly],[type=button],[type=submit],[type=image])';
const CONTROL = 'button,a,input,[role],[tabindex],[onclick]';
const HAS_POPUP = '[aria-haspopup],[aria-expanded],[role=button],input[readonly]';
const INPUT_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'pointercancel', 'click', 'keydown'];

/** Whether the page's handlers for an event may open something, and focus it at once. */
function mayOpenGuest(event: Event, dialog: Element): boolean {
  const path = pathOf(event);
  const content = path.slice(0, Math.max(0, path.indexOf(dialog as HTMLElement)));
  const [target] = content;
  const has = (selector: string): boolean =>
    content.some((node) => !isOurs(node) && matches(node, selector));
  if (!target || isOurs(target) || has(FIELD)) return false;
  if (event.type === 'click') return has(CONTROL) || getComputedStyle(target).cursor === 'pointer';
  // Firefox 128 drops the rest of a press on an input that is redrawn at its start.
  if (event.type === 'pointerdown' && matches(target, 'input')) return false;
  const { key = 'Enter' } = event as Partial<KeyboardEvent>;
  return /^(Enter| |ArrowDown|ArrowUp)$/.test(key) && has(HAS_POPUP);
}

const wantsFocus = ({ node, carrier }: Surface): boolean =>
  fillsView(carrier) || [node, carrier].some((box) => matches(box, '[role*=dialog],[role=menu]'));

/** Shows a dialog as a modal that has no element to give focus back to when it stops being one. */
export function showAsModal(dialog: HTMLDialogElement): void {
  focusedElement(dialog)?.blur();
  dialog.open = false;
  dialog.showModal();
}

/** Wakes the page behind a modal dialog for as long as its guests need that. */
export function yieldToGuests(scope: Scope, dialog: HTMLDialogElement, guests: Guests): void {
  const view = windowOf(dialog);
  const isAwake = (): boolean => !dialog.matches(':modal');
  let lastFocused = focusedElement(dialog);
  let [pressing, typing, refocusing] = [false, false, false];

  const wake = (): void => {
    if (isAwake()) return;
    keepingScroll(descendants(dialog), () => {
      dialog.close();
      dialog.open = true;
      dialog.classList.add('woken');
    });
  };
  const becomeModal = (): void => {
    refocusing = true;
    keepingScroll(descendants(dialog), () => {
      showAsModal(dialog);
      lastFocused?.focus({ preventScroll: true });
    });
    refocusing = false;
  };
  scope.onStop(() => dialog.classList.remove('woken'));

  // Widgets open and close on these, and focus ends where it began.
  const onFocusEvent = (event: Event): void => {
    if (refocusing) event.stopImmediatePropagation();
    else if (isAwake()) guests.lookSoon();
  };
  for (const type of ['blur', 'focus', 'focusout', 'focusin']) {
    for (const target of [view, rootOf(dialog)]) scope.listen(target, type, onFocusEvent, true);
  }
  scope.listen(dialog, 'focusin', () => (lastFocused = focusedElement(dialog)));

  const onInput = (event: Event): void => {
    const { key = '' } = event as Partial<KeyboardEvent>;
    if (event.type !== 'mousedown') pressing = event.type === 'pointerdown';
    typing = /^(.|Backspace|Delete|Process|Unidentified|Dead|Shift)$/u.test(key);
    if (/down|click/.test(event.type) && mayOpenGuest(event, dialog)) wake();
    if (isAwake()) guests.lookSoon();
  };
  for (const type of INPUT_EVENTS) {
    for (const target of [view, dialog]) scope.listen(target, type, onInput, true);
  }

  let wasIdle = false;
  guests.onFrame(() => {
    const shown = guests.shown();
    const focused = focusedElement(dialog);
    if (shown.length && !isAwake() && !isUnderModal(dialog)) {
      wake();
      // It was inert when it asked for focus.
      for (const guest of shown.filter(wantsFocus)) {
        if (!contains(guest.carrier, focusedElement(dialog))) focusInto(guest.node);
      }
    }
    const inside = contains(dialog, focused) && !isFocusLost(dialog);
    const isBusy =
      shown.length || guests.arriving() || pressing || (typing && inside && isEditable(focused));
    const isIdle = isAwake() && !isBusy && !isUnderModal(dialog);
    if (inside) lastFocused = focused;
    // A frame later, as the click that woke it may have closed the menu.
    if (isIdle && wasIdle) becomeModal();
    else if (isIdle) guests.lookSoon();
    wasIdle = isIdle && !wasIdle;
  });
}
