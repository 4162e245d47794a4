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
 * Handles direction keys pressed on the items and toggles of some lists, and on nothing else in them,
 * so that fields keep their keys. `handle` returns whether it used the key.
 */
export function onDirection(
  scope: Scope,
  lists: Element[],
  handle: (direction: Direction, stops: HTMLElement[], index: number) => unknown,
): void {
  const onKey = (event: KeyboardEvent): void => {
    const direction = directionOf(event, lists[0]!);
    if (!direction) return;
    const stops = [...new Set(lists.flatMap(stopsOf))];
    const index = stops.indexOf(focusedElement(lists[0]!)!);
    if (index >= 0 && handle(direction, stops, index)) event.preventDefault();
  };
  for (const list of lists) scope.listen(list, 'keydown', onKey);
}

/** Moves focus along a list with the arrow keys of its axis, round the ends, and Home and End. */
export function moveAlong(scope: Scope, lists: Element[], isRow: () => boolean): void {
  onDirection(scope, lists, (direction, stops, index) => {
    const [previous, next] = isRow() ? ['Back', 'Forward'] : ['Up', 'Down'];
    const steps = { [previous]: index - 1, [next]: (index + 1) % stops.length, Home: 0, End: -1 };
    const target = direction in steps && stops.at(steps[direction]!);
    if (target) target.focus();
    return target;
  });
}
