// What a bar needs only once the visitor uses it.
import { whileConnected } from '../../../../core/effect.js';
import { keepDialogsShown } from '../../../../overlay/dialogs.js';
import { keepFocusClear } from '../../menus/scrolling.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, type Bar } from '../registry.js';

addFeature('input', ({ host, view }: Bar<UiNavbar>) => {
  keepDialogsShown(host, view.menu, {
    isClosed: () => host.collapsed && !host.open,
    fallback: () => view.toggle,
  });
  whileConnected(host, (scope) => scope.listen(view.menu, 'focusin', () => keepFocusClear(view)));
});
