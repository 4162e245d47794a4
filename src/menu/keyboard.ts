import { isRtl } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement } from '../core/focus.js';
import { stopsOf } from './items.js';
import type { Direction } from './openings.js';

function directionOf(event: KeyboardEvent, list: Element): Direction | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || shiftKey) return;
  const name = /^(?:Arrow)?(Up|Down|Left|Right|Home|End)$/.exec(key)?.[1];
  if (name !== 'Left' && name !== 'Right') return name as Direction | undefined;
  return (name === 'Right') === isRtl(list) ? 'Back' : 'Forward';
}

/**
 * Handles direction keys pressed on the items and toggles of a list, and on nothing else in it, so
 * that fields keep their keys. `handle` returns whether it used the key.
 */
export function onDirection(
  scope: Scope,
  list: Element,
  handle: (direction: Direction, stops: HTMLElement[], index: number) => unknown,
): void {
  scope.listen(list, 'keydown', (event: KeyboardEvent) => {
    const direction = directionOf(event, list);
    if (!direction) return;
    const stops = stopsOf(list);
    const index = stops.indexOf(focusedElement(list)!);
    if (index >= 0 && handle(direction, stops, index)) event.preventDefault();
  });
}

/** Moves focus along a list with the arrow keys of its axis, round the ends, and Home and End. */
export function moveAlong(scope: Scope, list: Element, isRow: () => boolean): void {
  onDirection(scope, list, (direction, stops, index) => {
    const [previous, next] = isRow() ? ['Back', 'Forward'] : ['Up', 'Down'];
    const steps = { [previous]: index - 1, [next]: (index + 1) % stops.length, Home: 0, End: -1 };
    const target = direction in steps && stops.at(steps[direction]!);
    if (target) target.focus();
    return target;
  });
}
