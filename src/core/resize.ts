import { boxOf, documentOf } from './dom.js';
import type { Scope } from './effect.js';

interface Watch {
  readonly widthOnly: boolean;
  readonly onResize: () => void;
  /** The last size seen of each watched element. */
  sizes: Map<Element, string | undefined>;
}

/** Boxes as the caller has seen them, which it need not be told of. */
export type Known = ReadonlyMap<Element, DOMRect>;

export const boxesOf = (nodes: Element[]): Map<Element, DOMRect> =>
  new Map(nodes.map((node) => [node, boxOf(node)]));

/** Sets the elements of a watch. With none, the watch is over. */
type SetWatched = (watch: Watch, nodes: Element[], known?: Known) => void;

const sizeOf = ({ widthOnly }: Watch, width: number, height: number): string =>
  `${width} ${widthOnly || height}`;

/** While the watches are held, what starts each observer again. */
let held: Set<() => void> | undefined;

/** Tells no watch of a new size until the scope ends, and then of the last one. */
export function holdSizeWatches(scope: Scope): void {
  const waiting = new Set<() => void>();
  held = waiting;
  scope.onStop(() => {
    held = undefined;
    for (const resume of waiting) resume();
  });
}

const borderBox = { box: 'border-box' } as const;

/** One observer for all of a window's watches, as one watch's reaction may resize another's boxes. */
function createObserver(view: typeof window): SetWatched {
  const watches = new Set<Watch>();
  let resting = false;

  const observer = new view.ResizeObserver((entries) => {
    if (held) {
      observer.disconnect();
      held.add(() => watches.forEach(observe));
      return;
    }
    const boxes = new Map(entries.map((entry) => [entry.target, entry.borderBoxSize[0]!]));
    const due = [...watches].filter((watch) => {
      const { sizes } = watch;
      let resized = false;
      for (const [node, old] of sizes) {
        const box = boxes.get(node);
        const size = box ? sizeOf(watch, box.inlineSize, box.blockSize) : old;
        resized ||= size !== old;
        sizes.set(node, size);
      }
      return resized;
    });
    if (!due.length) return;
    // Resizing an observed element now would raise the loop error, so look away for this frame.
    resting = true;
    observer.disconnect();
    view.requestAnimationFrame(() => {
      resting = false;
      watches.forEach(observe);
    });
    for (const { onResize } of due) onResize();
  });
  const observe = ({ sizes }: Watch): void => {
    if (!resting) for (const [node] of sizes) observer.observe(node, borderBox);
  };

  return (watch, nodes, known) => {
    const old = watch.sizes;
    const firstSizeOf = (node: Element): string | undefined => {
      const box = known?.get(node);
      return box && sizeOf(watch, box.width, box.height);
    };
    watch.sizes = new Map(nodes.map((node) => [node, old.get(node) ?? firstSizeOf(node)]));
    watches[nodes.length ? 'add' : 'delete'](watch);
    for (const [node] of old) {
      if (![...watches].some(({ sizes }) => sizes.has(node))) observer.unobserve(node);
    }
    observe(watch);
  };
}

const observers = new WeakMap<Document, SetWatched>();

/**
 * Calls `onResize` before the paint in which an element has a new size; the callback may resize
 * anything. Returns a function that sets which elements are watched.
 */
export function watchSizes(
  scope: Scope,
  onResize: () => void,
  widthOnly = false,
): (nodes: Element[], known?: Known) => void {
  const watch: Watch = { onResize, widthOnly, sizes: new Map() };
  let setWatched: SetWatched | undefined;
  scope.onStop(() => setWatched?.(watch, []));
  return (nodes, known) => {
    const page = nodes[0] && documentOf(nodes[0]);
    if (page && !setWatched) {
      setWatched = observers.get(page) ?? createObserver(page.defaultView!);
      observers.set(page, setWatched);
    }
    setWatched?.(watch, nodes, known);
  };
}
