// The feature behind a bar's `hide` and `show`.
import { effect } from '../../../../core/effect.js';
import { visibilityStyles } from '../../../../core/lists.js';
import { addFeature } from '../registry.js';

addFeature('visibility', ({ host, addStyles }) =>
  effect(host, {
    stage: 'prepare',
    when: () => visibilityStyles(host, '@media'),
    start: addStyles,
  }),
);
