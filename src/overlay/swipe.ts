import { isOurs } from '../core/define.js';
import { boxOf, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { matches } from '../core/native.js';
import { contains, pathOf } from '../core/tree.js';
import { zoomOf } from '../core/zoom.js';
import type { Display } from './closing.js';
import type { Transient } from './layers.js';

/** How far a finger goes before it is known to swipe or to scroll. */
const SLOP = 10;
/** A drawer closes once it is dragged this share of its width, or flicked at this many px a ms. */
const CLOSING_SHARE = 1 / 3;
const FLICK = 0.5;

/** Whether an element has a use of its own for a finger that moves sideways. */
export const takesDrags = (node: Element): boolean =>
  matches(node, 'input[type=range],[role=slider],:read-write') ||
  (!isOurs(node) &&
    !/auto|manipulation|pan-(x|left|right)/.test(getComputedStyle(node).touchAction));

interface Touch {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** 1 if the drawer leaves to the right, -1 if to the left. */
  readonly outward: number;
  readonly width: number;
  readonly zoom: number;
  /** How far it has been dragged, once the touch is known to be a swipe. */
  distance?: number;
  time: number;
  speed: number;
}

interface CloseOnSwipeOptions {
  readonly display: Display;
  readonly dialog: HTMLElement;
  readonly layer: Transient;
}

/** Has a drawer follow a finger toward its edge, and asks it to close if that goes far enough. */
export function closeOnSwipe(
  scope: Scope,
  { display, dialog, layer: { close, guests } }: CloseOnSwipeOptions,
): void {
  const scrim = dialog.parentElement!;
  const view = windowOf(dialog);
  let touch: Touch | undefined;
  let swiped = false;
  let frame = 0;

  const springBack = (): void => {
    dialog.classList.remove('dragged');
    dialog.style.translate = '';
  };
  scope.onStop(() => view.cancelAnimationFrame(frame));
  display.onStop(springBack);

  const onDown = (event: PointerEvent): void => {
    const { pointerType, isPrimary, pointerId: id, x, y, timeStamp: time } = event;
    swiped = false;
    if (pointerType === 'mouse' || !isPrimary || guests.shown().length) return;
    const content = pathOf(event).filter((node) => contains(dialog, node));
    if (dialog.closest('[data-menu=overlay]') || content.some(takesDrags)) return;
    // Read now, so that no move has to wait for a layout.
    const { left, right, width } = boxOf(dialog);
    const outward = left + right < view.innerWidth ? -1 : 1;
    touch = { id, x, y, outward, width, zoom: zoomOf(dialog), time, speed: 0 };
  };
  const onMove = ({ pointerId, x, y, timeStamp }: PointerEvent): void => {
    if (pointerId !== touch?.id) return;
    const [out, down] = [(x - touch.x) * touch.outward, Math.abs(y - touch.y)];
    if (touch.distance === undefined) {
      if (Math.max(Math.abs(out), down) < SLOP) return;
      if (out < down * 1.5) {
        touch = undefined;
        return;
      }
      dialog.classList.add('dragged');
      swiped = true;
    }
    const distance = Math.max(0, out);
    touch.speed = (distance - (touch.distance ?? 0)) / (timeStamp - touch.time || 1);
    Object.assign(touch, { distance, time: timeStamp });
    dialog.style.translate = `${(distance * touch.outward) / touch.zoom}px`;
  };
  const onEnd = ({ pointerId, type, timeStamp }: PointerEvent): void => {
    if (pointerId !== touch?.id) return;
    const { distance = 0, width, speed, time } = touch;
    touch = undefined;
    const isFlick = speed > FLICK && timeStamp - time < 100 && distance > 4 * SLOP;
    if (type === 'pointerup' && (distance > width * CLOSING_SHARE || isFlick)) close();
    // If it closes, the scope ends first, and it leaves from where the finger let go.
    frame = view.requestAnimationFrame(springBack);
  };
  const onClick = (event: MouseEvent): void => {
    if (!swiped || !event.detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  scope.capture(scrim, 'pointerdown', onDown);
  scope.capture(scrim, 'pointermove', onMove);
  for (const type of ['pointerup', 'pointercancel']) scope.capture(scrim, type, onEnd);
  scope.capture(view, 'click', onClick);
}
