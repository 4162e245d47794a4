import { watchContent } from '../core/content.js';
import type { Scope } from '../core/effect.js';

const ATTRIBUTES = [
  'aria-current',
  'aria-label',
  'class',
  'hidden',
  'href',
  'open',
  'popover',
  'slot',
  'style',
];

/** Whether a record is of a menu that has opened or closed, which is no change of content. */
export const isOwnToggle = ({ attributeName, target }: MutationRecord): boolean =>
  attributeName === 'open' && /^UI-(NAVBAR|SUBNAV)$/.test(target.nodeName);

/**
 * Calls `onChange` when the page changes what a menu holds. `onlyCurrent` says that nothing but
 * `aria-current` changed. Returns a function that reports pending changes at once.
 */
export function watchItems(
  scope: Scope,
  host: Element,
  onChange: (onlyCurrent: boolean, records: MutationRecord[]) => void,
): () => void {
  let frame = 0;
  scope.onStop(() => cancelAnimationFrame(frame));
  return watchContent(scope, host, {
    attributes: ATTRIBUTES,
    onChange: (records) => {
      const names = records.filter((record) => !isOwnToggle(record)).map((it) => it.attributeName);
      if (records.length && !names.length) return;
      onChange(names.length > 0 && names.every((name) => name === 'aria-current'), records);
      // A component that has been opened draws its dialog a little later.
      if (names.includes('open')) frame = requestAnimationFrame(() => onChange(false, []));
    },
  });
}
