// A child cannot take focus until its host has given it a place that is rendered. Frameworks focus
// a new child at once, which is sooner than an observer could tell of it.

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

/** Has each way in which an element takes a child call `onInserted` before it returns. */
export function afterInsertion<Host extends HTMLElement>(
  prototype: Host,
  onInserted: (host: Host) => void,
): void {
  let inARow = 0;
  const report = (host: Host): void => {
    if (!inARow++) queueMicrotask(() => (inARow = 0));
    if (inARow <= MOST_IN_A_ROW) onInserted(host);
  };

  // The originals are looked up each time, as pages patch them, and a server has none.
  for (const name of INSERTING_METHODS) {
    function value(this: Host, ...input: unknown[]): unknown {
      const result: unknown = Reflect.apply(Reflect.get(Element.prototype, name), this, input);
      report(this);
      return result;
    }
    Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  }
  Object.defineProperty(prototype, 'innerHTML', {
    configurable: true,
    get(this: Host) {
      return Reflect.get(Element.prototype, 'innerHTML', this);
    },
    set(this: Host, markup: unknown) {
      Reflect.set(Element.prototype, 'innerHTML', markup, this);
      report(this);
    },
  });
}
