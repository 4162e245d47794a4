// Opening hundreds of groups takes longer than a key may. So it is done a slice to a frame.

/** The milliseconds after which a slice takes no further step. The first shares its frame with a key. */
const [FIRST_SLICE, LATER_SLICE] = [5, 10];
/** A small menu is done at once, however slow the device. */
const FEWEST_STEPS = 4;

export interface Slices {
  /** Drops the work that is left, and does the first slice of this. Each `yield` ends a step. */
  readonly start: (steps: Iterator<void>, afterSlice?: () => void) => void;
  /** Goes on without a pause, until there is `enough` or the work is done. */
  readonly hurry: (enough?: () => boolean) => void;
}

export function createSlices(): Slices {
  let work: { steps: Iterator<void>; afterSlice?: () => void } | undefined;

  function advance(enough: () => boolean = () => false): void {
    const own = work;
    if (!own) return;
    // A listener of the page's may end this work from within a step.
    while (work === own && !enough()) if (own.steps.next().done && work === own) work = undefined;
    own.afterSlice?.();
  }

  function slice(length: number): void {
    const own = work;
    const end = performance.now() + length;
    let steps = 0;
    advance(() => steps++ >= FEWEST_STEPS && performance.now() > end);
    // After the paint, which is not to wait for it.
    if (work)
      requestAnimationFrame(() => setTimeout(() => work && work === own && slice(LATER_SLICE)));
  }

  return {
    start(steps, afterSlice) {
      work = { steps, afterSlice };
      slice(FIRST_SLICE);
    },
    hurry: advance,
  };
}
