import type { Scope } from './effect.js';

interface Watch {
  readonly onResize: () => void;
  readonly widthOnly: boolean;
  /** The last size seen of each watched element. */
  sizes: Map<Element, string | undefined>;
}

const watches = new Set<Watch>();
const borderBox = { box: 'border-box' } as const;
let observer: ResizeObserver | undefined;
let resting = false;

function observeAll(): void {
  resting = false;
  for (const { sizes } of watches) for (const [node] of sizes) observer!.observe(node, borderBox);
}

function deliver(entries: ResizeObserverEntry[]): void {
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
  // Resizing an observed element now would raise the loop error, so look away until the next frame.
  resting = true;
  observer!.disconnect();
  requestAnimationFrame(observeAll);
  for (const { onResize } of due) onResize();
}

/**
 * Calls `onResize` before the paint in which an element has a new size; the callback may resize
 * anything. Returns a function that sets which elements are watched.
 */
export function watchSizes(
  scope: Scope,
  onResize: () => void,
  widthOnly = false,
): (nodes: Element[]) => void {
  const sharedObserver = (observer ??= new ResizeObserver(deliver));
  const watch: Watch = { onResize, widthOnly, sizes: new Map() };
  const setNodes = (nodes: Element[]): void => {
    const old = watch.sizes;
    watch.sizes = new Map(nodes.map((node) => [node, old.get(node)]));
    for (const [node] of old) {
      const needed = watch.sizes.has(node) || [...watches].some(({ sizes }) => sizes.has(node));
      if (!needed) sharedObserver.unobserve(node);
    }
    if (!resting) for (const node of nodes) sharedObserver.observe(node, borderBox);
  };
  watches.add(watch);
  scope.onStop(() => {
    setNodes([]);
    watches.delete(watch);
  });
  return setNodes;
}
