// What in the markup asks for a feature. The loader fetches by it, and the other builds warn by it.
import { attributeOf, normalize } from './values.js';

export interface Need {
  /** The feature's name, and its file's under the loader. */
  readonly name: string;
  /** The properties that give it work, each with a test of its value. */
  readonly askedBy: Readonly<Record<string, (value: unknown, host: Element) => boolean>>;
  /** A selector of what else, inside the element, it should have a look at. */
  readonly content?: string;
  /** Set if it moves nothing that a page starts with, so that the element need not wait for it. */
  readonly mayComeLate?: true;
}

/** Tests for any value but the default. One that cannot be read counts, as the feature says so. */
export const otherThan =
  (usual: string) =>
  (value: unknown): boolean =>
    !['', usual].includes(normalize(value));

export const equals =
  (keyword: string) =>
  (value: unknown): boolean =>
    normalize(value) === keyword;

/** A property's value, or its attribute's while the element is not defined. */
export const valueOf = (host: Element, property: string): unknown =>
  Reflect.get(host, property) ?? host.getAttribute(attributeOf(property));

/** The first of an element's attributes that asks for a feature. */
export function askingAttribute(host: Element, { askedBy }: Need): string | undefined {
  const property = Object.keys(askedBy).find((name) => askedBy[name]!(valueOf(host, name), host));
  return property && attributeOf(property);
}
