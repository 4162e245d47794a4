// A child cannot take focus until its host has given it a slot that is rendered. Frameworks focus
// a new child at once, which is sooner than an observer could report it.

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

/** Has each way in which an element takes a child call `onInserted` before it returns. */
export function afterInsertion<Host extends HTMLElement>(
  prototype: Host,
  onInserted: (host: Host) => void,
): void {
  // The originals are looked up each time, as pages patch them, and a server has none.
  for (const name of INSERTING_METHODS) {
    function value(this: Host, ...input: unknown[]): unknown {
      const result: unknown = Reflect.apply(Reflect.get(Element.prototype, name), this, input);
      onInserted(this);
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
      onInserted(this);
    },
  });
}
