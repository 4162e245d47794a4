// Attributes that hold a list: responsive values, and ranges of widths.
import { settings } from './settings.js';
import { attributeOf, normalize, parseLength, toPixels } from './values.js';
import { afterLoad, warnValue } from './warn.js';

/** How one entry of an attribute is read: its CSS value, if it has one, and what would have one. */
export type Grammar = [read: (text: string) => string | undefined | false, accepted: string];

/** One entry of a responsive value: the width it applies from or `print`, and its CSS value. */
export type Step = [from: string, value: string, property?: string];

/** The at-rule that compares widths: the viewport's, or those of a row that measures itself. */
export type Query = '@media' | '@container';

const LONGEST_VALUE = 1000;

/** The rule that hides an element, whatever `display` the page's classes give it. */
export const HIDDEN = ':host{display:none!important}';

/** The width that a breakpoint's name stands for, or a length that a query can compare. */
export const widthOf = (name: string): string | undefined =>
  settings.breakpoints.get(name) ?? parseLength(name);

/**
 * Splits a value into its entries, closing up `md: 6`, `1 / 3`, `2 rem` and `6 columns`. What is in
 * parentheses stays together, and keeps its letter case for the sake of `var(--Name)`.
 */
function split(text: string): string[] {
  let depth = 0;
  return text
    .replace(/\s*([:/])\s*|(\d)\s+(?=(px|r?em|pt|columns?)\b)/gi, '$1$2')
    .replace(/[\s,()]/g, (mark) => {
      if (mark === '(') depth++;
      else if (mark === ')') depth--;
      else if (depth < 1) return '\0';
      return mark;
    })
    .split('\0')
    .filter(Boolean)
    .map((entry) => entry.replace(/[^(]*/, normalize));
}

/**
 * How to read one entry, and what is accepted. `read` gives `undefined` for an entry whose only fault
 * is a breakpoint name that `configure` may yet add, and `NAMES` stands for the names by then.
 */
type ListGrammar<T> = [
  read: (entry: string, index: number) => T | false | undefined,
  accepted: string,
];

/** Reads every entry of a property's list that can be read, and warns once about the rest. */
function readList<T>(host: Element, property: string, [read, accepted]: ListGrammar<T>): T[] {
  const value: unknown = Reflect.get(host, property);
  const text = String(value ?? '');
  if (!text) return [];
  const tooLong = text.length > LONGEST_VALUE;
  const readAll = () => (tooLong ? [false as const] : split(text).map(read));
  const check = (): void => {
    if (readAll().every(Boolean)) return;
    const names = [...settings.breakpoints.keys()].join(', ');
    const advice = tooLong ? `at most ${LONGEST_VALUE} characters` : accepted;
    warnValue(host, {
      attribute: attributeOf(property),
      value,
      accepted: advice.replace('NAMES', names),
    });
  };
  const results = readAll();
  if (results.includes(false)) check();
  // Not at once, as `configure` may follow the import that has defined the element.
  else if (results.includes(undefined)) queueMicrotask(() => afterLoad(check));
  return results.filter(Boolean) as T[];
}

/** Reads a value that is not responsive. */
export const readSingle = (
  host: Element,
  property: string,
  [read, accepted]: Grammar,
): string | undefined =>
  readList(host, property, [(entry, index) => !index && read(entry), accepted])[0];

/** A column's properties that give its span from the breakpoint of the same name. */
export const SHORTHANDS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'];

/** Reads a responsive value. */
export function readSteps(host: Element, property: string, [read, accepted]: Grammar): Step[] {
  const base = SHORTHANDS.includes(property) ? property : '0';
  const readStep = (entry: string): Step | false | undefined => {
    const [, prefix = base, text] = /^(?:([^:]+):)?(.*)/s.exec(entry)!;
    const from = prefix === 'print' ? prefix : widthOf(prefix);
    const css = read(text!);
    return css ? (from ? [from, css, property] : undefined) : false;
  };
  return readList(host, property, [readStep, `${accepted}. Breakpoints: NAMES or a length`]);
}

// Paper comes after every width, so that it wins.
const rankOf = (from: string): number => (from === 'print' ? Infinity : toPixels(from));

const inOrder = (steps: Step[]): Step[] => steps.sort(([a], [b]) => rankOf(a) - rankOf(b));

/** The step that applies where another one starts. */
export const stepAt = (steps: Step[], start: string): Step | undefined =>
  inOrder(steps).findLast(([from]) => rankOf(from) <= rankOf(start));

/** Whether any step applies on a screen. */
export const onScreen = (steps: Step[]): boolean => steps.some(([from]) => from !== 'print');

/**
 * CSS for steps, the widest last so that it wins. `rules` passes whatever a later step does not undo
 * through `only`, which ends it where that step starts.
 */
export function stepStyles(
  query: Query,
  steps: Step[],
  rules: (value: string, only: (css: string) => string) => string,
): string {
  const where = (from: string, css: string, not = ''): string =>
    from === 'print' ? `@media ${not}print{${css}}` : `${query} ${not}(width>=${from}){${css}}`;
  return inOrder(steps)
    .map(([from, value], index) => {
      const css = rules(value, (own) =>
        steps.slice(index + 1).reduce((inner, [next]) => where(next, inner, 'not '), own),
      );
      return rankOf(from) ? where(from, css) : css;
    })
    .join('');
}

/** Reads a list of ranges, as in `hide`. Each is an at-rule and its condition. */
export function readRanges(host: Element, property: string, query: Query): [Query, string][] {
  const readRange = (entry: string): [Query, string] | undefined => {
    if (entry === 'print') return ['@media', entry];
    const [, side, name] = /^(?:(from|below)-)?(.*)/.exec(entry)!;
    const width = side ? widthOf(name!) : settings.breakpoints.get(entry);
    if (!width) return undefined;
    const starts = [...settings.breakpoints.values()];
    const next = !side && starts[starts.indexOf(width) + 1];
    if (side === 'below') return [query, `(width<${width})`];
    return [query, next ? `(${next}>width>=${width})` : `(width>=${width})`];
  };
  const accepted =
    'a breakpoint, alone or after from- or below-, print. Breakpoints: NAMES or a length';
  return readList(host, property, [readRange, accepted]);
}

/** The CSS for an element's `hide` and `show`. */
export function visibilityStyles(host: Element, query: Query): string {
  let css = '';
  for (const [rule, range] of readRanges(host, 'show', query)) {
    css = `${rule} not ${range}{${css || HIDDEN}}`;
  }
  for (const [rule, range] of readRanges(host, 'hide', query)) {
    css += `${rule} ${range}{${HIDDEN}}`;
  }
  return css;
}
