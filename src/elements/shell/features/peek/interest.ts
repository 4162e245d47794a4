// Whether the user is at the sidebar: with a pointer that rests on it, or with the keyboard.
import type { Scope } from '../../../../core/effect.js';
import type { UiToggleEvent } from '../../../../core/events.js';
import { focusedElement } from '../../../../core/focus.js';
import { matches } from '../../../../core/native.js';
import { contains, pathOf } from '../../../../core/tree.js';
import { CONTROL } from '../../../../generated/children.js';
import { holdsOpenMenu } from '../../../../overlay/layers.js';

/** The milliseconds before a pointer counts as resting, and before one that has left counts as gone. */
const PAUSE = 200;

/** One that is `dismissed` has no say until it has been away. */
type Presence = 'away' | 'present' | 'dismissed';

/** Whether an Escape has something nearer to end: a composition, or a search. */
const isTaken = (event: KeyboardEvent): boolean =>
  event.defaultPrevented ||
  event.isComposing ||
  pathOf(event).some(
    (node) => matches(node, 'input[type=search]') && !!(node as HTMLInputElement).value,
  );

/** Calls `onChange` when the user comes or goes, with the item that they are at. */
export function watchInterest(
  scope: Scope,
  sidebar: HTMLElement,
  onChange: (interested: boolean, item?: Element | null) => void,
): void {
  const page = sidebar.ownerDocument;
  const focusedInside = (): Element | undefined => {
    const focused = focusedElement(sidebar);
    return focused && contains(sidebar, focused) ? focused : undefined;
  };
  // Whoever has just folded the sidebar from within wants to see it folded.
  let pointer: Presence = sidebar.matches(':hover') ? 'dismissed' : 'away';
  let keyboard: Presence = focusedInside() ? 'dismissed' : 'away';
  let pointedAt: Element | undefined;
  let interested = false;
  let [pointerTimer, focusTimer] = [0, 0];

  const decide = (): void => {
    const wanted = pointer === 'present' || keyboard === 'present';
    // An open flyout or dropdown would lose its place, or close.
    if (wanted === interested || holdsOpenMenu(sidebar)) return;
    interested = wanted;
    onChange(wanted, pointer === 'present' ? pointedAt : focusedInside());
  };
  const cancelPause = (): void => {
    clearTimeout(pointerTimer);
    pointerTimer = 0;
  };
  const afterPause = (presence: Presence): void => {
    pointerTimer ||= setTimeout(() => {
      pointerTimer = 0;
      pointer = presence;
      decide();
    }, PAUSE);
  };
  const checkFocus = (): void => {
    const focused = focusedInside();
    if (!focused) keyboard = 'away';
    else if (keyboard !== 'dismissed')
      keyboard = matches(focused, ':focus-visible') ? 'present' : 'away';
    decide();
  };
  const checkFocusSoon = (): void => {
    clearTimeout(focusTimer);
    focusTimer = setTimeout(checkFocus);
  };
  scope.onStop(() => [pointerTimer, focusTimer].forEach((timer) => clearTimeout(timer)));

  scope.listen(sidebar, 'pointerenter', cancelPause);
  scope.listen(sidebar, 'pointermove', (event: PointerEvent) => {
    if (event.pointerType === 'touch' || event.buttons) return;
    pointedAt = pathOf(event).find((node) => matches(node, CONTROL));
    if (pointer === 'away') afterPause('present');
  });
  // The item must not move from under a click that has begun.
  scope.listen(sidebar, 'pointerdown', cancelPause);
  scope.listen(sidebar, 'pointerleave', () => {
    cancelPause();
    if (pointer === 'present') afterPause('away');
    else pointer = 'away';
  });
  // WebKit may send no `pointerleave` from a box that has changed under a resting pointer.
  scope.capture(page, 'pointermove', (event) => {
    if (pointer === 'present' && !pathOf(event).includes(sidebar)) afterPause('away');
  });
  scope.capture(sidebar, 'ui-beforetoggle', (event: UiToggleEvent) => {
    // A flyout would open on hover only for the moment until the sidebar widens.
    if (!pointerTimer || interested || !event.detail.open) return;
    event.preventDefault();
    event.stopPropagation();
  });
  scope.capture(sidebar, 'ui-toggle', checkFocusSoon);

  // A focused item that is removed tells nobody, so the page's next input is heard too.
  for (const type of ['focusin', 'focusout', 'pointerup'])
    scope.capture(page, type, checkFocusSoon);
  // Before the document, where an open group would take the key.
  scope.listen(page.documentElement, 'keydown', (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !interested || isTaken(event) || holdsOpenMenu(sidebar)) return;
    if (focusedInside()) {
      keyboard = 'dismissed';
      event.preventDefault();
    }
    cancelPause();
    pointer = sidebar.matches(':hover') ? 'dismissed' : 'away';
    decide();
  });
}
