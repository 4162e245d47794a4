// The feature behind `drilldown`.
import { effect } from '../../../../core/effect.js';
import { shared } from '../../../../core/shared.js';
import { ancestors } from '../../../../core/tree.js';
import styles from '../../../../generated/elements/navbar/features/drilldown/drilldown.css.js';
import { updateSubnavsIn } from '../../../../menu/context.js';
import { addOpening } from '../../../../menu/openings.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { drillToCurrent } from './drill.js';
import { showLevel } from './level.js';
import { levelsOf, type Levels } from './levels.js';

const bars = shared(
  'drilldowns',
  new WeakMap<Element, { levels: Levels; backLabel: () => string }>(),
);

addFeature('drilldown', (bar: Bar<UiNavbar>) => {
  const { host } = bar;
  // A level is measured as it opens, so the menu must be on screen.
  effect(host, {
    stage: 'focus',
    when: () =>
      host.drilldown &&
      bar.options().reveal === 'drill' &&
      (host.collapsed ? host.open : host.vertical && !host.matches(':state(_mini)')),
    start: (scope) => drillToCurrent(scope, bar),
  });
  bars.set(host, { levels: levelsOf(bar.view), backLabel: () => host.backLabel || 'Back' });
  effect(host, {
    stage: 'prepare',
    when: () => host.drilldown,
    start: (scope) => {
      bar.addStyles(scope, styles);
      bar.hooks.inColumn = 'drilldown';
      scope.onStop(() => delete bar.hooks.inColumn);
      let { backLabel } = host;
      return () => {
        if (backLabel !== host.backLabel) updateSubnavsIn(bar.view.menu);
        backLabel = host.backLabel;
      };
    },
  });
});

addOpening('drilldown', {
  floats: false,
  inColumn: true,
  enterKey: 'Forward',
  leaveKey: 'Back',
  show(scope, group) {
    const { levels, backLabel } = bars.get(ancestors(group.host).find((box) => bars.has(box))!)!;
    return showLevel(scope, group, { levels, backLabel });
  },
});
