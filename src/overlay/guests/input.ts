// What the visitor has done in and around an open menu.
import { isOurs } from '../../core/define.js';
import { windowOf } from '../../core/dom.js';
import type { Scope } from '../../core/effect.js';
import { focusedElement } from '../../core/focus.js';
import { matches } from '../../core/native.js';
import { contains, pathOf } from '../../core/tree.js';
import type { Point } from '../position.js';

export interface Input {
  /** The last of the menu's content to be pointed at or used. None until it gets input. */
  control?: Element;
  /** The last of it to have focus. */
  opener?: HTMLElement;
  /** Whether any of it has been clicked. */
  hasClicked?: boolean;
  /** Where the mouse or pen is. */
  pointer?: Point;
  /** What the visitor last gave focus, by Tab or the pointer. Anything else got it from a script. */
  chosenFocus?: Element | null;
}

/** Calls `onFocus` when a frame takes focus. The page hears nothing else of input in one. */
export function onFrameFocus(scope: Scope, near: Element, onFocus: (frame: Element) => void): void {
  let timer = 0;
  scope.listen(windowOf(near), 'blur', () => {
    // Firefox has yet to name the frame.
    timer = setTimeout(() => {
      const focused = focusedElement(near);
      if (focused && matches(focused, 'iframe')) onFocus(focused);
    });
  });
  scope.onStop(() => clearTimeout(timer));
}

/** Follows input. `onContentInput` is called before the page's handlers, and before it is noted. */
export function watchInput(
  scope: Scope,
  menu: Element,
  onContentInput: (target: Element, event?: Event) => void,
): Readonly<Input> {
  const view = windowOf(menu);
  const input: Input = {};
  let pressed: Element[] = [];
  let isTabbing = false;

  const noteContent = (target?: Element, event?: Event): void => {
    if (!target || isOurs(target) || !contains(menu, target)) return;
    onContentInput(target, event);
    input.control = target;
    input.hasClicked ||= event?.type === 'click';
    if (matches(target, ':focus')) input.opener = target as HTMLElement;
  };
  // At the window to be before the page's handlers, and at the menu for a closed shadow root.
  for (const type of ['pointerover', 'focusin', 'pointerdown', 'click', 'keydown']) {
    for (const target of [view, menu]) {
      scope.capture(target, type, (event) => noteContent(pathOf(event)[0], event));
    }
  }

  const noteEvent = (event: Event): void => {
    const { type, code, pointerType, x, y } = event as KeyboardEvent & PointerEvent;
    const path = pathOf(event);
    if (pointerType) input.pointer = pointerType === 'touch' ? undefined : { x, y };
    if (type === 'pointerdown') pressed = path;
    if (type === 'focusin' && (isTabbing || pressed.includes(path[0]!))) {
      input.chosenFocus = focusedElement(menu);
    }
    if (type !== 'pointermove') isTabbing = type === 'keydown' && code === 'Tab';
  };
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin']) {
    scope.capture(view, type, noteEvent);
  }
  onFrameFocus(scope, menu, (frame) => {
    if (isTabbing || matches(frame, ':hover')) input.chosenFocus = frame;
    noteContent(frame);
  });
  return input;
}
