// Whatever could end a declaration, open a string, block or comment, or be a pattern to `replace`.
const UNSAFE = /[;{}["'\\$]|\/\*/;

/**
 * Reads a CSS length that has a unit or is a function, such as `65ch` or `clamp(…)`. The browser
 * judges its meaning, but would close a parenthesis that was left open, so those are counted here.
 */
export const readLength = (text: string): string | false =>
  /^[\d.].*[a-z]$|\)$/.test(text) &&
  !UNSAFE.test(text) &&
  text.split('(').length === text.split(')').length &&
  CSS.supports('column-gap', text) &&
  text;

/** The same, for a width, which cannot be nothing. */
export const readWidth = (text: string): string | false =>
  parseFloat(text) !== 0 && readLength(text);
