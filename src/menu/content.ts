import { watchContent } from '../core/content.js';
import type { Scope } from '../core/effect.js';

const ATTRIBUTES = ['aria-current', 'aria-label', 'class', 'hidden', 'href', 'slot', 'style'];

/**
 * Calls `onChange` when the page changes what a menu holds. `onlyCurrent` tells that nothing but
 * `aria-current` changed. Returns a function that reports pending changes at once.
 */
export const watchItems = (
  scope: Scope,
  host: Element,
  onChange: (onlyCurrent: boolean) => void,
): (() => void) =>
  watchContent(scope, host, ATTRIBUTES, (records) =>
    onChange(
      records.length > 0 && records.every(({ attributeName }) => attributeName === 'aria-current'),
    ),
  );
