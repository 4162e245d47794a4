// For navgrid/shell: warns of each attribute whose feature the page has not imported.
import { atStage } from '../../../core/stages.js';
import { afterLoad, warn } from '../../../core/warn.js';
import type { UiShell } from '../shell.js';
import { addFeature, hasFeature, type Shell } from './registry.js';

/** Each has the name of its attribute. */
const FEATURES = ['resizable', 'peek'] as const;

addFeature('missing-features', ({ host }: Shell<UiShell>) => {
  const check = (): void => {
    for (const name of FEATURES) {
      if (!host[name] || hasFeature(name)) continue;
      warn(
        `<ui-shell> ignores ${name}, which navgrid/shell leaves out. Import navgrid/features/${name}, or load navgrid-all.js.`,
      );
    }
  };
  // Until the page has loaded, a later script may bring the feature.
  atStage(host, 'events', () => afterLoad(check));
});
