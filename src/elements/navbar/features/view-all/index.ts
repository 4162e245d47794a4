// The feature behind `view-all-label`.
import { effect } from '../../../../core/effect.js';
import { updateSubnavsIn } from '../../../../menu/context.js';
import { addFeature as addSubnavFeature } from '../../../subnav/features/registry.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, type Bar } from '../registry.js';
import { need } from './need.js';
import { drillByWholeRow, loneParentLink, templateFor } from './row.js';

addFeature(need.name, ({ host, view }: Bar<UiNavbar>) => {
  effect(host, {
    when: () => host.viewAllLabel,
    start: (scope) => {
      updateSubnavsIn(view.menu);
      scope.onStop(() => updateSubnavsIn(view.menu));
    },
  });
});

addSubnavFeature(`${need.name} row`, (subnav) => {
  const { host, view } = subnav;
  effect(host, {
    when: () =>
      view.frame.dataset.opens === 'drilldown' &&
      // Its level cannot be opened, so the link has to stay in the row.
      !host.disabled &&
      !!templateFor(host) &&
      loneParentLink(view),
    start: (scope, link) => drillByWholeRow(scope, subnav, link),
  });
});
