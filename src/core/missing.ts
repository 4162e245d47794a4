// Warnings for what the markup uses and the page's scripts have not brought.
import type { ReactiveElement } from '@lit/reactive-element';
import { addFeatureTo, hasFeature } from './features.js';
import { askingAttribute, type Need } from './need.js';
import { atStage } from './stages.js';
import { afterLoad, warn } from './warn.js';

/** Warns of each attribute that asks for one of these features, unless the page has added it. */
export function warnOfMissingFeatures(tag: string, needs: Need[]): void {
  const check = (host: Element): void => {
    for (const need of needs) {
      const attribute = !hasFeature(need.name) && askingAttribute(host, need);
      if (!attribute) continue;
      warn(
        `<${tag}> ignores ${attribute}, which this build leaves out. Import navgrid/features/${need.name}, or load auto/navgrid.js.`,
      );
    }
  };
  addFeatureTo(tag, `missing ${needs[0]!.name}`, ({ host }: { host: ReactiveElement }) => {
    // Until the page has loaded, a later script may bring the feature.
    atStage(host, 'events', () => afterLoad(() => check(host)));
  });
}
