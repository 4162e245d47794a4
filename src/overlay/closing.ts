// The one rule for what closes a floating panel, a collapsed menu and a drawer.
import type { Scope } from '../core/effect.js';
import { contains, controlledBy, focusedElement, hostOf, pathOf } from '../core/tree.js';
import type { Layer } from './layers.js';

/** A link or button that shows something in place, or does nothing. */
const STAYS =
  '[aria-expanded],[aria-haspopup]:not([aria-haspopup=false i]),[popovertarget],[data-toggle],[aria-disabled=true i]';

/** Whether a node is a control of the page's for a layer, or for something in it. */
const controls = (node: Element, { host, panel }: Layer): boolean =>
  controlledBy(node).some((named) => contains(host, named) || named === hostOf(panel));

/** Closes a layer on a click on a link in it, or on a button that `isItem` accepts. */
export function closeOnChoice(
  scope: Scope,
  layer: Layer,
  isItem: (node: Element) => boolean,
): void {
  const onClick = (event: Event): void => {
    const path = pathOf(event);
    const chosen = path
      .slice(0, path.indexOf(layer.host))
      .find((node) => node.matches('a[href]') || isItem(node));
    if (chosen && !chosen.matches(STAYS) && !controls(chosen, layer)) layer.close();
  };
  // While capturing, as routers stop the clicks that they handle.
  scope.listen(layer.host, 'click', onClick, true);
}

/** Closes a layer on a click outside it and, if `onFocusOut` says so, when focus leaves it. */
export function closeOnLeaving(scope: Scope, layer: Layer, onFocusOut: boolean): void {
  const { host, close } = layer;
  const page = host.ownerDocument;
  const isInside = (event: Event): boolean =>
    pathOf(event).some((node) => node === host || controls(node, layer));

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
