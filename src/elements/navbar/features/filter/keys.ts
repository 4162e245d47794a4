import { isOurs } from '../../../../core/define.js';
import { isShown, windowOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { focusedElement, focusInPlace } from '../../../../core/focus.js';
import { closest, contains } from '../../../../core/tree.js';
import { isItem } from '../../../../menu/items.js';
import { onDirection } from '../../../../menu/keyboard.js';
import type { Bar } from '../registry.js';
import type { Field } from './field.js';
import type { Filter } from './filter.js';

/** Safari ends a composition before it sends the key that did so, but with this code. */
const COMPOSING_KEY = 229;

const isComposing = (event: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing newer shows it.
  event.isComposing || event.keyCode === COMPOSING_KEY;

interface HandleKeysOptions {
  readonly field: Field;
  readonly filter: Filter;
}

export function handleKeys(
  scope: Scope,
  { host, view }: Bar,
  { field: { input }, filter }: HandleKeysOptions,
): void {
  scope.listen(input, 'keydown', (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (ctrlKey || metaKey || isComposing(event)) return;
    // The page sees the bar as the target, so its shortcuts could not tell that this is typing.
    if (/^.$/u.test(key)) event.stopPropagation();
    const goesOn = key === 'ArrowDown' || (key === 'Enter' && input.value);
    if (!goesOn || altKey || shiftKey) return;
    event.preventDefault();
    filter.firstStop()?.focus();
  });

  onDirection(scope, [view.items, view.end], (direction, _, index) => {
    const returns = direction === 'Up' && !index && !!input.value;
    if (returns) focusInPlace(input);
    return returns;
  });

  /** Whether Escape would otherwise close a group of this menu, the menu, or a drawer around it. */
  const isInMenu = (node: Element): boolean =>
    (isOurs(node) || isItem(node)) &&
    !contains(view.actions, node) &&
    (contains(host, node) || (isOurs(node) && contains(closest(input, 'dialog') ?? host, node)));

  scope.capture(windowOf(host), 'keydown', (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !input.value || isComposing(event)) return;
    const focused = focusedElement(host);
    if (!focused || !isShown(input) || !isInMenu(focused)) return;
    event.preventDefault();
    // It is used up, also for the page's own handlers, which may close a box around the menu.
    event.stopImmediatePropagation();
    focusInPlace(input);
    filter.empty();
  });
}
