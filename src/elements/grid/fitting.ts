// What a span means where the row's `cols` is a length, and the row fits as many as it can.
import { warnValue } from '../../core/warn.js';
import type { Member } from './family.js';
import * as grammars from './grammars.js';
import { readSteps, stepAt, stepStyles, type Query, type Step } from '../../core/lists.js';

/** Whether a step of `cols` is a least width, rather than a count or `auto`. */
export const fits = (cols?: string): boolean => !/^(\d*|auto)$/.test(cols ?? '');

interface WholeLineStylesOptions {
  readonly row: Member;
  readonly spans: Step[];
  readonly query: Query;
}

/** CSS that gives a column whole lines in such a row. Warns of a span that the row cannot follow. */
export function wholeLineStyles(
  col: Element,
  { row, spans, query }: WholeLineStylesOptions,
): string {
  const cols = readSteps(row, 'cols', grammars.cols);
  if (!cols.some(([, value]) => fits(value))) return '';

  const isWhole = (span: string): boolean => {
    const [count, whole] = span.split('/');
    return +count! >= (+whole! || +row.columns! || 12);
  };
  for (const [from] of [...cols, ...spans]) {
    const [, span = '0', attribute] = stepAt(spans, from) ?? [];
    if (span !== '0' && !isWhole(span) && fits(stepAt(cols, from)?.[1])) {
      const values = col as unknown as Record<string, unknown>;
      warnValue(col, {
        attribute: attribute!,
        value: values[attribute!],
        accepted: '0 or a whole line, where cols is a length',
      });
    }
  }
  return stepStyles(
    query,
    spans,
    (span) => `:host{grid-column:${isWhole(span) ? '1/-1' : 'auto'}}`,
  );
}
