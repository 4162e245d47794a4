// A form's fields shadow its properties: with <input name="children">, `form.children` is that
// input. Named forms and images do the same to the document. Both are read through these.

/** A node's own property, as its class defines it. */
export const native = <N extends Node, Key extends keyof N>(node: N, key: Key): N[Key] =>
  Reflect.get(Object.getPrototypeOf(node) as N, key, node);

export const matches = (node: Element, selector: string): boolean =>
  Element.prototype.matches.call(node, selector);

export const isElement = (node: Node): node is HTMLElement => native(node, 'nodeType') === 1;
