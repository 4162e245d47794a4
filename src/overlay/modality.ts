// A modal dialog makes every guest inert. So a drawer stops being one when its content is first used,
// for the rest of that opening, and from then on keeps the page out of reach by itself. It stays where
// it is, because the scrim around it is in the top layer too, and takes the pointer.
import { isOurs } from '../core/define.js';
import { setAttribute, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { matches } from '../core/native.js';
import { keepingScroll } from '../core/scrolling.js';
import { closest, contains, descendants, pathOf } from '../core/tree.js';
import { isPlainLink } from './choice.js';
import { closeOnRequest } from './close-request.js';
import { onFrameFocus } from './guests/input.js';
import { pageHider } from './hide-page.js';
import { keepFocusIn } from './keep-focus.js';
import type { Transient } from './layers.js';

/** A drawer starts as `modal`, and never returns to it. `keepsFocus` also sets `aria-modal`. */
const STATES = {
  modal: { isNative: true, keepsFocus: false },
  guarded: { isNative: false, keepsFocus: true },
  hosting: { isNative: false, keepsFocus: false },
} as const;

type State = keyof typeof STATES;

/** Whether the page's handlers for an event in a drawer may open something, and focus it at once. */
function mayOpenGuest(event: Event, layer: Transient): boolean {
  const { type, key = '', pointerType } = event as Partial<KeyboardEvent & PointerEvent>;
  const path = pathOf(event);
  const [target] = path;
  // A letter may be a shortcut of the page's, wherever focus is.
  if (/^\S$/u.test(key)) return true;
  if (!target || isOurs(target) || !path.includes(layer.panel)) return false;
  if (path.some((node) => isPlainLink(node, layer))) return false;
  if (type === 'focusin') return matches(target, 'input,:read-write');
  // The switch would end a finger's scrolling, and in Firefox 128 a press on an input.
  if (type === 'pointerdown') {
    const opensOnPress = closest(target, '[aria-haspopup]');
    return !matches(target, 'input') && (pointerType !== 'touch' || !!opensOnPress);
  }
  return !/^(Tab|Escape|Shift)$/.test(key);
}

/** Shows a dialog as a modal that has no element to give focus back to when it stops being one. */
export function showAsModal(dialog: HTMLDialogElement): void {
  focusedElement(dialog)?.blur();
  dialog.open = false;
  dialog.showModal();
}

/** Takes a modal dialog through the states of a drawer. */
export function yieldToGuests(scope: Scope, dialog: HTMLDialogElement, layer: Transient): void {
  const { guests } = layer;
  let state: State = 'modal';
  const hidePageBut = pageHider(scope, dialog);
  const checkFocus = keepFocusIn(
    scope,
    dialog,
    () => STATES[state].keepsFocus && !guests.expected().length,
  );
  scope.onStop(() => setAttribute(dialog, 'aria-modal'));

  const enter = (next: Exclude<State, 'modal'>): void => {
    if (STATES[state].isNative) {
      keepingScroll(descendants(dialog), () => {
        dialog.close();
        dialog.open = true;
      });
      closeOnRequest(scope, layer);
      // Only now can the page be hit, to find what is deep in it and what is really there.
      guests.look();
      // After the look, as a frame may have had its popup shown already.
      if (next === 'guarded') guests.notePage();
    }
    state = next;
    setAttribute(dialog, 'aria-modal', STATES[state].keepsFocus && 'true');
    const focused = focusedElement(dialog);
    const isElsewhere = focused && !contains(focused, dialog);
    hidePageBut([...guests.expected().map(({ root }) => root), ...(isElsewhere ? [focused] : [])]);
    checkFocus();
  };

  const onUse = (): void => {
    if (state === 'modal') enter('guarded');
  };
  for (const type of ['pointerdown', 'mousedown', 'click', 'keydown', 'focusin']) {
    for (const target of [windowOf(dialog), dialog]) {
      const onInput = (event: Event): unknown =>
        state === 'modal' && mayOpenGuest(event, layer) && onUse();
      scope.capture(target, type, onInput);
    }
  }
  onFrameFocus(scope, dialog, onUse);
  guests.onLook(() => {
    // A modal dialog of the page's is above the drawer as it is.
    const isHosting = guests
      .shown()
      .some(({ root }) => state !== 'modal' || !matches(root, ':modal'));
    if (isHosting) enter('hosting');
    else if (state !== 'modal') enter('guarded');
  });
}
