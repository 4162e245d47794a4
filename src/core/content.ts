import type { Scope } from './effect.js';
import { childrenOf } from './tree.js';

interface WatchContentOptions {
  readonly attributes: string[];
  readonly onChange: (records: MutationRecord[]) => void;
}

/**
 * Calls `onChange` when the page changes what is inside an element, or what it forwards into it
 * through slots; the latter comes with no records. Returns a function that reports at once the
 * changes that have yet to be.
 */
export function watchContent(
  scope: Scope,
  host: Element,
  { attributes, onChange }: WatchContentOptions,
): () => void {
  const observer = new MutationObserver(onChange);
  const options = {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: attributes,
  };
  const observe = (): void => {
    observer.disconnect();
    for (const node of [host, ...[...host.querySelectorAll('slot')].flatMap(childrenOf)]) {
      observer.observe(node, options);
    }
  };
  observe();
  // Many slots may change together, and each fires an event.
  let isQueued = false;
  let isRunning = true;
  scope.listen(host, 'slotchange', () => {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      if (!isRunning) return;
      observe();
      onChange([]);
    });
  });
  scope.onStop(() => {
    isRunning = false;
    observer.disconnect();
  });
  return () => {
    const records = observer.takeRecords();
    if (records.length) onChange(records);
  };
}
