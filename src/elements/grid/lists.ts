import { settings } from '../../core/settings.js';
import { normalize, parseLength, toPixels } from '../../core/values.js';
import { afterLoad, warnValue } from '../../core/warn.js';
import type { Grammar } from './grammars.js';

/** One entry of a responsive value: the width it applies from, and its CSS value. */
export type Step = [from: string, value: string];

/** The at-rule that compares widths: the viewport's, or those of a row that measures itself. */
export type Query = '@media' | '@container';

const LONGEST_VALUE = 1000;

const widthOf = (name: string): string | undefined =>
  settings.breakpoints.get(name) ?? parseLength(name);

/** Splits a value into its entries, closing up `md: 6`, `1 / 3`, `2 rem` and `6 columns`. */
const split = (text: string): string[] =>
  text.replace(/\s*([:/])\s*|(\d)\s+(?=(px|r?em|pt|columns?)\b)/g, '$1$2').match(/[^\s,]+/g) ?? [];

/**
 * Reads every entry of a list that can be read, and warns once about the rest. `read` gives
 * `undefined` for an entry whose only fault is a breakpoint name that `configure` may yet add.
 */
function readList<T>(
  host: Element,
  attribute: string,
  value: unknown,
  accepted: string,
  read: (entry: string) => T | false | undefined,
): T[] {
  const text = normalize(value);
  const readAll = () => (text.length > LONGEST_VALUE ? [false as const] : split(text).map(read));
  const check = (): void => {
    if (readAll().every(Boolean)) return;
    const names = [...settings.breakpoints.keys()].join(', ');
    warnValue(
      host,
      attribute,
      value,
      text.length > LONGEST_VALUE
        ? `at most ${LONGEST_VALUE} characters`
        : `${accepted}. Breakpoints: ${names} or a length`,
    );
  };
  const results = readAll();
  if (results.includes(false)) check();
  else if (results.includes(undefined)) afterLoad(check);
  return results.filter(Boolean) as T[];
}

/** Reads a responsive value. Entries without a prefix apply from the breakpoint `base`. */
export const readSteps = (
  host: Element,
  attribute: string,
  value: unknown,
  [read, accepted]: Grammar,
  base = '0',
): Step[] =>
  readList<Step>(host, attribute, value, accepted, (entry) => {
    const [, prefix = base, text] = /^(?:([^:]+):)?(.*)/.exec(entry)!;
    const from = widthOf(prefix);
    const css = read(text!);
    return css ? (from ? [from, css] : undefined) : false;
  });

/** CSS for steps, the widest last so that it wins. `rules` also learns where the next step starts. */
export const stepStyles = (
  query: Query,
  steps: Step[],
  rules: (value: string, until?: string) => string,
): string =>
  steps
    .sort(([a], [b]) => toPixels(a) - toPixels(b))
    .map(([from, value], index) => {
      const css = rules(value, steps[index + 1]?.[0]);
      return toPixels(from) ? `${query} (width>=${from}){${css}}` : css;
    })
    .join('');

/** Reads a list of ranges, as in `hide`. Each is an at-rule and its condition. */
export const readRanges = (
  host: Element,
  attribute: string,
  value: unknown,
  query: Query,
): [Query, string][] =>
  readList<[Query, string]>(
    host,
    attribute,
    value,
    'a breakpoint, alone or after from- or below-, print',
    (entry) => {
      if (entry === 'print') return ['@media', entry];
      const [, side, name] = /^(?:(from|below)-)?(.*)/.exec(entry)!;
      const width = side ? widthOf(name!) : settings.breakpoints.get(entry);
      if (!width) return undefined;
      const starts = [...settings.breakpoints.values()];
      const next = !side && starts[starts.indexOf(width) + 1];
      const comparison = `width${side === 'below' ? '<' : '>='}${width}`;
      return [query, `(${next ? `${next}>` : ''}${comparison})`];
    },
  );
