// A child is not rendered, and so cannot take focus, until it has been given a slot. Frameworks
// focus a new child at once, which is sooner than an observer could tell of it.

const INSERTING_METHODS = [
  'append',
  'appendChild',
  'insertAdjacentElement',
  'insertAdjacentHTML',
  'insertBefore',
  'prepend',
  'replaceChild',
  'replaceChildren',
] as const;

// Each time costs a pass over all the children, so the rest of a long run waits for the observer.
const MOST_IN_A_ROW = 100;

/** Has every method by which an element takes a child call `onInserted` before it returns. */
export function afterInsertion<Host extends HTMLElement>(
  prototype: Host,
  onInserted: (host: Host) => void,
): void {
  let inARow = 0;
  for (const name of INSERTING_METHODS) {
    function value(this: Host, ...input: unknown[]): unknown {
      // Looked up each time, as pages patch these, and a server has none.
      const result: unknown = Reflect.apply(Reflect.get(Element.prototype, name), this, input);
      if (!inARow++) queueMicrotask(() => (inARow = 0));
      if (inARow <= MOST_IN_A_ROW) onInserted(this);
      return result;
    }
    Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  }
}
