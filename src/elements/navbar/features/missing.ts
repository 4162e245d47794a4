// For the lite build: warns of each attribute whose feature the page has not imported.
import { atStage } from '../../../core/stages.js';
import { attributeOf, normalize } from '../../../core/values.js';
import { afterLoad, warn } from '../../../core/warn.js';
import { addFeature, hasFeature, type Bar } from './registry.js';
import type { UiNavbar } from '../navbar.js';

/** Each property, the feature that gives it meaning, and the value that needs none. */
const NEEDS = [
  ['overflow', 'overflow', 'wrap'],
  ['position', 'pinning', 'static'],
  ['hideOnScroll', 'pinning', 'false'],
  ['current', 'current', 'manual'],
  ['fromList', 'from-list', 'false'],
  ['drilldown', 'drilldown', 'false'],
  ['remember', 'remember', 'false'],
] as const;

addFeature('missing-features', ({ host }: Bar<UiNavbar>) => {
  const check = (): void => {
    for (const [property, feature, idle] of NEEDS) {
      if (hasFeature(feature) || ['', idle].includes(normalize(host[property]))) continue;
      warn(
        `<ui-navbar> ignores ${attributeOf(property)}, which the lite build leaves out. Import navgrid/features/${feature}, or load navgrid.js.`,
      );
    }
  };
  // Until the page has loaded, a later script may bring the feature.
  atStage(host, 'events', () => afterLoad(check));
});
