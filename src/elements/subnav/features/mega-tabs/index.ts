// The feature behind `mega="tabs"`. A tab is a subnav in such a panel, and the chosen one is open.
import { effect } from '../../../../core/effect.js';
import { askingAttribute } from '../../../../core/need.js';
import { addOpening, openingOf } from '../../../../menu/openings.js';
import { addFeature } from '../registry.js';
import { keepOneChosen } from './choice.js';
import { followKeys } from './keys.js';
import { layOutPanel } from './layout.js';
import { need } from './need.js';
import { chooseOnRest, chooseOnTap } from './pointer.js';
import { actAsTab, tabOpening } from './tab.js';

addOpening('tab', tabOpening);

addFeature(need.name, (subnav) => {
  const { host, view, hooks, opening } = subnav;
  const isAsked = (): boolean => !!askingAttribute(host, need);
  hooks.inner = (opens) => (openingOf(opens).floats && isAsked() ? 'tab' : undefined);
  const hasTabs = (): boolean | undefined => opening()?.floats && isAsked();

  // Also while it is closed, as the panel keeps its shape while it fades.
  effect(host, { when: hasTabs, start: (scope) => layOutPanel(scope, subnav) });
  effect(host, {
    when: () => host.open && hasTabs(),
    start: (scope) => {
      followKeys(scope, view.panel);
      chooseOnRest(scope, subnav);
      chooseOnTap(scope, subnav);
      return keepOneChosen(view.panel);
    },
  });
  effect(host, {
    when: () => opening() === tabOpening,
    start: (scope) => actAsTab(scope, subnav),
  });
});
