// A menu that has closed takes no input from that moment. Only its picture stays, to move away.
import type { Scope } from '../core/effect.js';

/** The lifetime of a menu's picture. */
export type Picture = Pick<Scope, 'onStop'>;

const closing = new Map<Element, () => void>();

/** Ends at once the motion of a box that is closing, or of one that holds it. */
export function endClosing(box: Element): void {
  for (const [moving, end] of closing) if (moving.contains(box)) end();
}

/**
 * Gives the lifetime of a box's picture. That is the scope's and then, if `lingers`, that of the
 * animations which the class `closing` starts.
 */
export function linger(scope: Scope, box: HTMLElement, lingers: () => boolean): Picture {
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
    const moves = box.isConnected && lingers() && !box.matches('.holding,:has(.holding)');
    box.classList.toggle('closing', moves);
    const animations = moves ? box.getAnimations() : [];
    if (!animations.length) {
      end();
      return;
    }
    box.inert = true;
    closing.set(box, end);
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (closing.get(box) === end) end();
    });
  });
  return { onStop: (undo) => undos.push(undo) };
}
