// Whose a floating box is. No rule can always distinguish a popup from an advert, so a verdict only says
// what may be shown: make-way.ts and escape.ts keep a wrong one harmless.

/** A menu's `guest`, a box that is shown on a `guess`, or the `page`'s, which stays under the menu. */
export type Verdict = 'guest' | 'guess' | 'page';

export interface Facts {
  /** It has the class `nv-guest`, or is in a box that has. */
  readonly isMarked: boolean;
  readonly hasPopupRole: boolean;
  /** A control in the menu names it, as by `aria-controls`. */
  readonly isNamed: boolean;
  /** A script has moved focus into it. */
  readonly tookFocus: boolean;
  /** It has appeared, or more than doubled in size, while the menu was open. */
  readonly isNew: boolean;
  /** The menu's content had had input before that. */
  readonly followsInput: boolean;
  /** The `z-index` that decides its order on the page. */
  readonly zIndex: number;
  /** Nothing can be seen through it. */
  readonly isOpaque: boolean;
  readonly isFrame: boolean;
  /** It lies behind the control that was used. */
  readonly isBehindControl: boolean;
  /** It tints the whole view and takes the pointer, while a dialog is a guest. */
  readonly isBackdrop: boolean;
}

/** Popups in the wild start at about this `z-index`. */
export const LOWEST_POPUP = 10;

export function judge(box: Facts): Verdict {
  const isHigh = box.zIndex >= LOWEST_POPUP;
  if (box.zIndex < 0) return 'page';
  if (box.isMarked) return 'guest';
  if (!box.isNew) {
    // A frame gets focus from a click that fires no event here.
    return box.tookFocus && !box.isFrame && (box.hasPopupRole || isHigh) ? 'guest' : 'page';
  }
  if (box.hasPopupRole || box.isNamed || box.tookFocus) return 'guest';
  if (!isHigh || box.isFrame) return 'page';
  if (box.isBackdrop) return 'guest';
  return box.followsInput && box.isOpaque && !box.isBehindControl ? 'guess' : 'page';
}
