/** A page's number, or the mark that stands for pages left out before or after the current one. */
export type Cell = number | 'before' | 'after';

/** The fewest cells that hold the first, current and last pages and a gap on either side. */
export const FEWEST_WITH_ENDS = 5;

const run = (first: number, length: number): number[] =>
  Array.from({ length }, (_, index) => first + index);

/**
 * What to show in `room` cells. The count is the same whichever page is current, and a gap never
 * stands for a single page, which would fit in its place.
 */
export function pageWindow(page: number, pages: number, room: number): Cell[] {
  if (pages <= room) return run(1, pages);

  const length = room < FEWEST_WITH_ENDS ? room : room - 4;
  const first = page - Math.floor((length - 1) / 2);
  const lastFirst = pages - length + 1;
  if (room < FEWEST_WITH_ENDS) return run(Math.max(1, Math.min(first, lastFirst)), length);

  if (first <= 3) return [...run(1, length + 2), 'after', pages];
  if (first >= lastFirst - 2) return [1, 'before', ...run(lastFirst - 2, length + 2)];
  return [1, 'before', ...run(first, length), 'after', pages];
}
