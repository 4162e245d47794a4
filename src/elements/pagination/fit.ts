import { FEWEST_WITH_ENDS } from './window.js';

/** A way to lay the row out: how many cells, and whether Previous and Next show their text. */
export interface Layout {
  room: number;
  labelled: boolean;
}

/** Enough for a neighbour on each side of the current page, which matter more than the two words. */
const FEWEST_WITH_LABELS = 7;

/** The fullest layout of at most `most` cells that `fits`, found in a handful of tries. */
export function bestLayout(most: number, fits: (layout: Layout) => boolean): Layout {
  const starts = [FEWEST_WITH_LABELS, FEWEST_WITH_ENDS, 3, 1].map((room, index) => ({
    room: Math.min(room, most),
    labelled: !index,
  }));
  const best = starts.find(fits) ?? starts.at(-1)!;

  let tooMany = best.room < FEWEST_WITH_ENDS ? 0 : most + 1;
  while (tooMany - best.room > 1) {
    const room = (best.room + tooMany) >> 1;
    if (fits({ ...best, room })) best.room = room;
    else tooMany = room;
  }
  return best;
}
