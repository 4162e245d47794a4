import type { Scope } from '../core/effect.js';
import { contains, focusedElement, pathOf, rootOf } from '../core/tree.js';
import { isItem, isOurs } from '../menu/items.js';

/**
 * Calls `close` on a click outside an open menu or on one of its items, and, if `onFocusOut` says
 * so, when focus leaves it.
 */
export function dismiss(scope: Scope, host: Element, close: () => void, onFocusOut: boolean): void {
  const page = host.ownerDocument;
  const controlsHost = (node: Element): boolean =>
    (node.getAttribute('aria-controls') ?? '')
      .split(/\s+/)
      .some((id) => id && contains(host, rootOf(node).getElementById(id)));
  const isInside = (event: Event): boolean =>
    pathOf(event).some((node) => node === host || controlsHost(node));

  // A press counts where it began: a selection dragged out of a field is no click outside, and
  // WebKit moves focus out of the panel when a link in it is pressed.
  let pressedInside = false;
  const notePress = (event: Event): void => {
    pressedInside = event.type === 'pointerdown' && isInside(event);
  };
  // The host listens too, because a closed shadow root hides the path from the document.
  for (const target of [page, host]) scope.listen(target, 'pointerdown', notePress, true);
  scope.listen(page, 'keydown', notePress, true);

  const hasFocus = (): boolean => contains(host, focusedElement(host));
  const closeIfOutside = (event: MouseEvent): void => {
    const beganInside = event.detail ? pressedInside : event.isTrusted && hasFocus();
    pressedInside = false;
    if (!beganInside && !isInside(event)) close();
  };
  scope.listen(page, 'click', closeIfOutside, true);
  // iOS sends no click for a tap on something that is not interactive.
  scope.listen(page, 'pointerup', (event: PointerEvent) => {
    const inert = !pathOf(event).some((node) => node.matches('a,button,input,label,summary'));
    if (event.pointerType === 'touch' && inert && !pressedInside && !isInside(event)) close();
  });

  scope.listen(
    host,
    'click',
    (event) => {
      const item = pathOf(event).find(isItem);
      const leaves = item && !isOurs(item) && !item.matches('[aria-disabled=true i]');
      if (leaves && !controlsHost(item)) close();
    },
    true,
  );

  if (!onFocusOut) return;
  let timer: number | undefined;
  scope.listen(host, 'focusout', ({ relatedTarget }: FocusEvent) => {
    if (pressedInside) return;
    if (relatedTarget) {
      if (!contains(host, relatedTarget as Element)) close();
    } else {
      // Focus has gone to a frame or the browser, or the whole window has lost it: wait to see.
      timer = setTimeout(() => {
        if (!hasFocus()) close();
      });
    }
  });
  scope.onStop(() => {
    clearTimeout(timer);
  });
}
