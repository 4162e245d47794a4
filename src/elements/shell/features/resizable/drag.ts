import { isRtl, setClasses, windowOf } from '../../../../core/dom.js';
import { createScope, type Scope } from '../../../../core/effect.js';
import { holdSizeWatches } from '../../../../core/resize.js';
import { zoomOf } from '../../../../core/zoom.js';
import { within, type Handle } from './handle.js';

interface DragOptions {
  readonly sidebar: HTMLElement;
  readonly onDrop: (width: number, before: number) => void;
}

/**
 * Lets a pointer drag the handle. Until it lets go, each move writes one width and nothing is
 * measured, here or by the bars that change size.
 */
export function dragHandle(scope: Scope, handle: Handle, { sidebar, onDrop }: DragOptions): void {
  const { node } = handle;
  const [drag, stop] = createScope();
  scope.onStop(stop);

  // WebKit would select the text that the pointer passes. Focus stays where the user was working, too.
  scope.listen(node, 'mousedown', (event) => event.preventDefault());
  scope.listen(node, 'pointerdown', ({ button, isPrimary, pointerId, clientX }: PointerEvent) => {
    if (button || !isPrimary) return;
    stop();
    const range = handle.measure();
    const scale = (isRtl(node) ? -1 : 1) / zoomOf(node);
    let { width } = range;
    node.setPointerCapture(pointerId);
    setClasses(node, { dragged: true });
    holdSizeWatches(drag);
    drag.onStop(() => {
      sidebar.style.width = '';
      setClasses(node, { dragged: false });
    });

    drag.listen(node, 'pointermove', (move: PointerEvent) => {
      if (move.pointerId !== pointerId) return;
      width = within(range, range.width + (move.clientX - clientX) * scale);
      // Not the custom property, which would restyle every item.
      sidebar.style.width = `${width}px`;
    });
    drag.listen(node, 'pointerup', (up: PointerEvent) => {
      if (up.pointerId !== pointerId) return;
      stop();
      if (width !== range.width) onDrop(width, range.width);
    });
    // It follows `pointercancel` too, as when a finger turns out to scroll the page.
    drag.listen(node, 'lostpointercapture', stop);
    drag.capture(windowOf(node), 'keydown', (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      stop();
    });
  });
}
