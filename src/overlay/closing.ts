// A menu that has closed takes no input from that moment. It stays on screen only for its animation.
import { windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';

/** The time for which a menu is on screen: while it is open, and then while it animates out. */
export type Display = Pick<Scope, 'onStop'>;

const closing = new Map<Element, () => void>();

/** Orca says nothing of where Tab has led if the box that it left is gone sooner than this. */
const READING_TIME = 300;
const leftByTab = new WeakSet<Element>();

/** Has a box that is about to close stay in the accessibility tree for a moment, unseen. */
export const noteTabOut = (box: Element): unknown => leftByTab.add(box);

/** Resolves after that moment, or before another key can take focus back into the box. */
const readingTime = (box: Element): Promise<unknown> =>
  new Promise((resolve) => {
    const signal = AbortSignal.timeout(READING_TIME);
    signal.addEventListener('abort', resolve);
    windowOf(box).addEventListener('keydown', () => endClosing(box), { capture: true, signal });
  });

/** Ends at once the motion of a box that is closing, or of one that holds it. */
export function endClosing(box: Element): void {
  for (const [moving, end] of closing) if (moving.contains(box)) end();
}

/**
 * Keeps a box on screen while the scope lasts and then, if `animatesOut`, for the animations that
 * the class `closing` starts.
 */
export function keepDisplayed(scope: Scope, box: HTMLElement, animatesOut: () => boolean): Display {
  const undos: (() => void)[] = [];
  const end = (): void => {
    closing.delete(box);
    box.classList.remove('closing');
    box.inert = false;
    while (undos.length) undos.pop()!();
  };
  endClosing(box);

  scope.onStop(() => {
    // A dialog that is written in the menu must not fade with it.
    const moves = box.isConnected && animatesOut() && !box.matches('.holding,:has(.holding)');
    box.classList.toggle('closing', moves);
    const animations = moves ? box.getAnimations() : [];
    const isRead = leftByTab.delete(box);
    if (!animations.length) {
      end();
      return;
    }
    box.inert = !isRead;
    closing.set(box, end);
    const waits: Promise<unknown>[] = animations.map(({ finished }) => finished);
    if (isRead) waits.push(readingTime(box));
    void Promise.allSettled(waits).then(() => {
      if (closing.get(box) === end) end();
    });
  });
  return { onStop: (undo) => undos.push(undo) };
}
