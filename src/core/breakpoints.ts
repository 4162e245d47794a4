import { settings } from './settings.js';
import { attributeOf, normalize, parseLength, type Having } from './values.js';
import { afterLoad, warnValue } from './warn.js';

interface Accepted {
  /** The attribute's other values, for the warning. */
  readonly keywords: string[];
  /** Whether a length may stand for a name. It may by default. */
  readonly lengths?: boolean;
}

/** Reads a breakpoint's name, or a length, as the width that it starts at. */
export function readBreakpoint<Property extends string>(
  host: Having<NoInfer<Property>>,
  property: Property,
  { keywords, lengths = true }: Accepted,
): string | undefined {
  const value = host[property];
  const name = normalize(value);
  const width = settings.breakpoints.get(name) ?? (lengths ? parseLength(name) : undefined);
  if (!width) {
    afterLoad(() => {
      if (settings.breakpoints.has(name)) return;
      const names = [...keywords, ...settings.breakpoints.keys()].join(', ');
      warnValue(host, {
        attribute: attributeOf(property),
        value,
        accepted: lengths ? `${names} or a length` : names,
      });
    });
  }
  return width;
}

/**
 * CSS that sets a property of `selector` to a container's width at each breakpoint, from the one that
 * starts at `from` upward.
 */
export function containerWidths(selector: string, property: string, from?: string): string {
  let css = '';
  for (const [name, start] of settings.breakpoints) {
    const width = settings.containers.get(name);
    if (start === from) from = undefined;
    if (width && !from) css += `@media (width>=${start}){${selector}{${property}:${width}}}`;
  }
  return css;
}
