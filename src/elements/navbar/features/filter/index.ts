// The feature behind `filter`.
import { effect, type Scope } from '../../../../core/effect.js';
import { focusInPlace } from '../../../../core/focus.js';
import styles from '../../../../generated/elements/navbar/features/filter/filter.css.js';
import { beforeFolding } from '../../menus/before-folding.js';
import { surroundings } from '../../menus/surroundings.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, styleOnDemand, type Bar } from '../registry.js';
import { addField } from './field.js';
import { createFilter } from './filter.js';
import { handleKeys } from './keys.js';
import { need } from './need.js';

/** Whether a search may last. A row and a rail have no field, and a bar's menu starts afresh. */
function canSearch(host: UiNavbar): boolean {
  if (!host.vertical) return host.collapsed && host.open;
  return host.collapsed || surroundings.get(host)?.mode !== 'mini';
}

function start(scope: Scope, bar: Bar<UiNavbar>): () => void {
  const field = addField(scope, bar);
  const filter = createFilter(bar, field);
  const { input, clear } = field;
  // Putting the menu back may update the bar, which cannot be done from within an update.
  const reset = (): void => queueMicrotask(filter.reset);

  handleKeys(scope, bar, { field, filter });
  scope.listen(input, 'focus', filter.prepare);
  scope.listen(input, 'input', ({ isComposing }: InputEvent) => filter.read(isComposing));
  scope.listen(input, 'compositionend', () => filter.read());
  // Focus stays in the field, and so does a phone's keyboard.
  scope.listen(clear, 'mousedown', (event) => event.preventDefault());
  scope.listen(clear, 'click', () => {
    focusInPlace(input);
    filter.empty();
  });
  scope.onStop(reset);
  beforeFolding.set(bar.host, filter.reset);
  scope.onStop(() => beforeFolding.delete(bar.host));

  return () => {
    field.showLabels();
    if (canSearch(bar.host)) queueMicrotask(filter.refresh);
    else if (input.value) reset();
  };
}

addFeature(need.name, (bar: Bar<UiNavbar>) => {
  styleOnDemand(bar, need, styles);
  // After the bar has read its children, and before a collapsed menu is placed by its size.
  effect(bar.host, {
    stage: 'reveal',
    when: () => bar.host.filter,
    start: (scope) => start(scope, bar),
  });
});
