import { element, part, setName, setText } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { focusedElement, focusInPlace } from '../../../../core/focus.js';
import { adopt } from '../../../../core/sheets.js';
import { contains } from '../../../../core/tree.js';
import styles from '../../../../generated/elements/navbar/features/drilldown/level.css.js';
import { groupLabelOf } from '../../../../menu/label.js';
import type { Group } from '../../../../menu/openings.js';
import { announceEntry } from '../../../../overlay/announce.js';
import { openInPlace } from '../../../../overlay/open.js';
import type { Levels } from './levels.js';

interface ShowLevelOptions {
  readonly levels: Levels;
  readonly backLabel: () => string;
}

/** Shows a group in place of the list that it is in, under a back button. */
export function showLevel(
  scope: Scope,
  group: Group,
  { levels, backLabel }: ShowLevelOptions,
): () => void {
  const { host, head, panel } = group;
  const title = element('span');
  const back = part('button', 'back item', element('span', 'chevron'), title);
  back.type = 'button';
  const takesFocus = contains(levels.menu, focusedElement(host));
  const parentLink = head.querySelector(':scope>slot');

  scope.onStop(adopt(host.shadowRoot!, styles));
  panel.prepend(back, ...(parentLink ? [parentLink] : []));
  scope.onStop(() => {
    if (contains(panel, focusedElement(host))) focusInPlace(head.querySelector('button'));
    back.remove();
    if (parentLink?.parentNode === panel) head.prepend(parentLink);
  });
  scope.listen(back, 'click', () => {
    // WebKit does not focus a clicked button, and focus has to find its way to the toggle.
    focusInPlace(back);
    group.close();
  });
  openInPlace(scope, group);
  levels.enter(scope, group);

  const showLabel = (): void => {
    setText(title, groupLabelOf(host));
    setName(back, `${backLabel()}: ${groupLabelOf(host)}`);
  };
  showLabel();
  if (takesFocus) {
    back.focus();
    announceEntry(scope, levels.menu, groupLabelOf(host));
  }
  return showLabel;
}
