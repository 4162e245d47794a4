import { boxOf, isShown } from '../../../../core/dom.js';
import { updateNow } from '../../../../menu/groups.js';

interface Place {
  readonly host: Element;
  readonly sidebar: Element;
  /** What the user is pointing at, or has focus on. */
  readonly item?: Element | null;
}

/** Changes the sidebar's form, and scrolls it to keep an item in place as groups open or close above. */
export function keepPlace({ host, sidebar, item }: Place, change: () => void): void {
  const before = item && boxOf(item).top;
  change();
  updateNow([host]);
  // Asked for after the update, so that it follows a bar's own scrolling to its current item.
  requestAnimationFrame(() => {
    if (item && isShown(item))
      sidebar.scrollBy({ top: boxOf(item).top - before!, behavior: 'instant' });
  });
}
