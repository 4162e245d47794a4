import { normalize, readKeyword } from '../core/values.js';
import { warnValue } from '../core/warn.js';
import type { MenuContext } from './context.js';

export type HoverOptions = Pick<MenuContext, 'trigger' | 'closeDelay'>;

/** Reads `trigger` and `close-delay`. What is unset or unreadable stays as in `inherited`. */
export function readHoverOptions(
  host: Element & { trigger?: unknown; closeDelay?: unknown },
  inherited: HoverOptions,
): HoverOptions {
  const other = inherited.trigger === 'hover' ? 'click' : 'hover';
  const delay = normalize(host.closeDelay);
  const readable = /^\d{1,9}(\.\d+)? ?(ms)?$/.test(delay);
  if (delay && !readable)
    warnValue(host, {
      attribute: 'close-delay',
      value: host.closeDelay,
      accepted: 'milliseconds, from 0',
    });
  return {
    trigger: readKeyword(host, 'trigger', [inherited.trigger, other]),
    closeDelay: readable ? parseFloat(delay) : inherited.closeDelay,
  };
}
