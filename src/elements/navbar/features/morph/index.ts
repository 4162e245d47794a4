// The feature behind `transition="morph"`.
import { effect } from '../../../../core/effect.js';
import { readKeyword } from '../../../../core/values.js';
import styles from '../../../../generated/elements/navbar/features/morph/morph.css.js';
import { contextOf, updateSubnavsIn } from '../../../../menu/context.js';
import { addFeature as addSubnavFeature } from '../../../subnav/features/registry.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, type Bar } from '../registry.js';
import { need } from './need.js';
import { followPanels, type Panels } from './panels.js';

const panelsOfBars = new WeakMap<Element, Panels>();

addFeature(need.name, (bar: Bar<UiNavbar>) => {
  const { host, view } = bar;
  effect(host, {
    stage: 'prepare',
    when: () => readKeyword(host, 'transition', ['fade', 'morph']) === 'morph',
    start: (scope) => {
      bar.addStyles(scope, styles);
      panelsOfBars.set(host, followPanels(scope, host, view.bar));
      updateSubnavsIn(view.bar);
      scope.onStop(() => {
        panelsOfBars.delete(host);
        updateSubnavsIn(view.bar);
      });
    },
  });
});

addSubnavFeature(`${need.name} panel`, ({ host, view: { panel }, opening }) => {
  effect(host, {
    when: () => host.open && opening()?.floats && panelsOfBars.get(contextOf(host)?.owner ?? host),
    start: (scope, panels) => panels.add(scope, panel),
  });
});
