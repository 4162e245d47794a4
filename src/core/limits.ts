import { warn } from './warn.js';

/** The most that an element handles with all of its features. docs/pages.md lists them. */
const LIMITS = {
  links: [20_000, 'children', 'so screen readers get no count of them'],
  more: [1000, 'items for overflow="more"', 'so it has no More button'],
  steps: [1000, 'steps', 'so it wraps rather than folds'],
  levels: [100, 'levels of subnavs', 'so the deeper ones stay open'],
} as const;

export type Limit = keyof typeof LIMITS;

export const limitOf = (name: Limit): number => LIMITS[name][0];

export function warnOfLimit(tag: string, name: Limit): void {
  const [most, things, effect] = LIMITS[name];
  warn(`<${tag}> is past its limit of ${most.toLocaleString('en')} ${things}, ${effect}.`);
}
