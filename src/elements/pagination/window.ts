/** The mark for pages left out before or after the current one, or that may follow the last known. */
export type Gap = 'before' | 'after' | 'beyond';
export type Cell = number | Gap;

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

/** The most cells that a window with so many siblings has. */
export const roomFor = (siblings: number): number => FEWEST_WITH_ENDS + 2 * siblings;

/** The same window, less the numbers that are neither an end nor among the current page's siblings. */
export function siblingWindow(
  page: number,
  pages: number,
  { room, siblings }: { room: number; siblings: number },
): Cell[] {
  const whole = pageWindow(page, pages, room);
  let [first, last] = [page, page];
  while (first > page - siblings && whole.includes(first - 1)) first--;
  while (last < page + siblings && whole.includes(last + 1)) last++;
  const near = run(first, last - first + 1);
  if (room < Math.min(FEWEST_WITH_ENDS, pages)) return near;

  const [before, after] = [first - 1, pages - last];
  const start: Cell[] = before > 2 ? [1, 'before'] : run(1, before);
  const end: Cell[] = after > 2 ? ['after', pages] : run(last + 1, after);
  return [...start, ...near, ...end];
}
