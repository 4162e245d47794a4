import { warnValue } from './warn.js';

/** An attribute or property value as it is compared: trimmed, in lower case, empty when unset. */
export const normalize = (value: unknown): string =>
  String(value ?? '')
    .trim()
    .toLowerCase();

/** Whether a value turns a boolean attribute on. Frameworks pass the text of markup as a property. */
export const isOn = (value: unknown): boolean =>
  typeof value === 'string' ? normalize(value) !== 'false' : !!value;

/** The attribute for a property: `close-delay` for `closeDelay`. */
export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** An element with a property that the page may have set to anything. */
export type Having<Property extends string> = Element & Partial<Record<Property, unknown>>;

/** Reads one of a few keywords. The first is the default, and the answer to anything else. */
export function readKeyword<const T extends string, Property extends string>(
  host: Having<NoInfer<Property>>,
  property: Property,
  keywords: readonly [T, ...T[]],
): T {
  const value = host[property];
  const text = normalize(value) as T;
  if (keywords.includes(text)) return text;
  const attribute = attributeOf(property);
  if (text) warnValue(host, { attribute, value, accepted: keywords.join(', ') });
  return keywords[0];
}

/** Reads a length that is not negative, in px, em, rem or pt, as CSS text. A bare number is px. */
export function parseLength(value: unknown): string | undefined {
  const match = /^(\d{1,9}(?:\.\d+)?|\.\d+) ?(px|r?em|pt)?$/.exec(normalize(value));
  return match ? match[1]! + (match[2] ?? 'px') : undefined;
}

/** The size in px of a length from `parseLength`. Font sizes default to a browser's 16px. */
export function toPixels(length: string, em = 16, rem = 16): number {
  const unit = /rem/.test(length) ? rem : /em/.test(length) ? em : /pt/.test(length) ? 4 / 3 : 1;
  return parseFloat(length) * unit;
}

/**
 * Reads an attribute that is off when absent, and on when empty or given a value. Frameworks pass
 * `true` and `false` for the first two.
 */
export function readOptional(value: unknown): string | undefined {
  const text = normalize(value ?? false);
  return text === 'false' ? undefined : text === 'true' ? '' : text;
}
