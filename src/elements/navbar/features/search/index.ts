// Where the `search` slot stands, and the look of its field.
import { effect } from '../../../../core/effect.js';
import { adopt } from '../../../../core/sheets.js';
import { rootOf } from '../../../../core/tree.js';
import fieldStyles from '../../../../generated/elements/navbar/features/search/field.css.js';
import styles from '../../../../generated/elements/navbar/features/search/search.css.js';
import { addFeature } from '../registry.js';

addFeature('search', ({ host, view, addStyles }) => {
  const { brand, search, side, row, end } = view;
  const hasSearch = (): boolean => !search.hidden;
  effect(host, {
    stage: 'prepare',
    when: hasSearch,
    start: (scope) => {
      addStyles(scope, styles);
      scope.onStop(adopt(rootOf(host), fieldStyles));
    },
  });

  // Its place in the tree is the one that is seen, so that Tab follows it.
  const place = (): void => {
    if (host.matches(':state(collapsed)')) {
      if (row.contains(search)) row.after(search);
    } else if (side.contains(end)) {
      if (side.firstChild !== search) side.prepend(search);
    } else if (brand.nextSibling !== search) brand.after(search);
  };
  effect(host, { when: hasSearch, start: () => place });
});
