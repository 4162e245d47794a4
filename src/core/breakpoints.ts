import { settings } from './settings.js';
import { normalize, parseLength } from './values.js';
import { afterLoad, warnValue } from './warn.js';

/**
 * Reads a breakpoint's name, or a length where `lengths` allows one, as the width it starts at.
 * `keywords` are the attribute's other values, for the warning.
 */
export function readBreakpoint(
  host: Element,
  attribute: string,
  value: unknown,
  keywords: string[],
  lengths = true,
): string | undefined {
  const name = normalize(value);
  const width = settings.breakpoints.get(name) ?? (lengths ? parseLength(name) : undefined);
  if (!width) {
    afterLoad(() => {
      if (settings.breakpoints.has(name)) return;
      const names = [...keywords, ...settings.breakpoints.keys()].join(', ');
      warnValue(host, attribute, value, lengths ? `${names} or a length` : names);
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
