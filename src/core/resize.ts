import { documentOf } from './dom.js';
import type { Scope } from './effect.js';

interface Watch {
  readonly onResize: () => void;
  readonly widthOnly: boolean;
  /** The last size seen of each watched element. */
  sizes: Map<Element, string | undefined>;
}

/** Sets the elements of a watch. With none, the watch is over. */
type SetWatched = (watch: Watch, nodes: Element[]) => void;

const borderBox = { box: 'border-box' } as const;

/** One observer for all of a window's watches, as one watch's reaction may resize another's boxes. */
function createObserver(view: typeof window): SetWatched {
  const watches = new Set<Watch>();
  let resting = false;

  const observer = new view.ResizeObserver((entries) => {
    const boxes = new Map(entries.map((entry) => [entry.target, entry.borderBoxSize[0]!]));
    const due = [...watches].filter(({ sizes, widthOnly }) => {
      let resized = false;
      for (const [node, old] of sizes) {
        const box = boxes.get(node);
        const size = box ? `${box.inlineSize} ${widthOnly || box.blockSize}` : old;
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

  return (watch, nodes) => {
    const old = watch.sizes;
    watch.sizes = new Map(nodes.map((node) => [node, old.get(node)]));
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
): (nodes: Element[]) => void {
  const watch: Watch = { onResize, widthOnly, sizes: new Map() };
  let setWatched: SetWatched | undefined;
  scope.onStop(() => setWatched?.(watch, []));
  return (nodes) => {
    const page = nodes[0] && documentOf(nodes[0]);
    if (page && !setWatched) {
      setWatched = observers.get(page) ?? createObserver(page.defaultView!);
      observers.set(page, setWatched);
    }
    setWatched?.(watch, nodes);
  };
}
