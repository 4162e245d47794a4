import { isShown } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { shared } from '../core/shared.js';
import { contains, focusedElement } from '../core/tree.js';

/** Something open that Escape can close: a panel, a group opened in place, a collapsed menu. */
export interface Level {
  /** The element that holds the level's toggle and content. */
  readonly host: Element;
  readonly panel: Element;
  /** False for a group in a side menu, which is part of the page rather than over it. */
  readonly transient: boolean;
  /** Closes it on the user's behalf. */
  close(): void;
}

/** What is open on the page, oldest first. */
export const openLevels = shared('levels', new Set<Level>());

/** The innermost level around the focus, or failing that of the newest transient one. */
function levelForEscape(near: Element): Level | undefined {
  const focused = focusedElement(near);
  const modal = [...near.ownerDocument.querySelectorAll('dialog:modal')].pop();
  const levels = [...openLevels].filter(
    ({ host, panel }) =>
      host.ownerDocument === near.ownerDocument &&
      isShown(panel) &&
      // Escape belongs to a dialog of the page that has opened over the level.
      (!modal || contains(modal, host) || !contains(modal, focused)),
  );
  const holdsFocus = ({ host }: Level): boolean => contains(host, focused);
  const innermost = (level?: Level): Level | undefined => {
    const inner = levels.filter((other) => other !== level && contains(level!.host, other.host));
    return inner.length ? innermost(inner.find(holdsFocus) ?? inner.pop()) : level;
  };
  const start = levels.find(holdsFocus) ?? levels.findLast((level) => level.transient);
  return start && innermost(start);
}

/** Lists a level as open while the scope lasts, and closes it when an Escape is meant for it. */
export function openLevel(scope: Scope, level: Level): void {
  openLevels.add(level);
  scope.onStop(() => openLevels.delete(level));
  scope.listen(level.host.ownerDocument, 'keydown', (event: KeyboardEvent) => {
    const isFreeEscape = event.key === 'Escape' && !event.defaultPrevented && !event.isComposing;
    if (isFreeEscape && levelForEscape(level.host) === level) {
      event.preventDefault();
      level.close();
    }
  });
}
