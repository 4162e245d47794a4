import { shared } from '../../../core/shared.js';

export const SIDE_MODES = ['compact', 'mini', 'drawer'] as const;

/** What the element around a side menu asks of it. */
export interface Surroundings {
  readonly owner: Element;
  /** Becomes a private state of the bar. In `mini`, its subnavs fly out. */
  readonly mode?: (typeof SIDE_MODES)[number];
}

/** Set by a shell for the bars in its sidebar. A bar reads its entry at every update. */
export const surroundings = shared('surroundings', new WeakMap<Element, Surroundings>());
