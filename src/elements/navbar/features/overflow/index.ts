// The feature behind `overflow="more"` and `overflow="scroll"`.
import { setAttribute } from '../../../../core/dom.js';
import { effect, type Scope } from '../../../../core/effect.js';
import { limitOf, warnOfLimit } from '../../../../core/limits.js';
import { readKeyword } from '../../../../core/values.js';
import styles from '../../../../generated/elements/navbar/features/overflow/overflow.css.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { moreButton } from './more.js';
import { scrollingRow } from './scroll.js';

type Mode = 'more' | 'scroll';

function readMode(bar: Bar<UiNavbar>): Mode | false {
  const { host } = bar;
  const mode = readKeyword(host, 'overflow', ['wrap', 'more', 'scroll']);
  if (mode === 'wrap' || host.vertical) return false;
  const isTooLong = mode === 'more' && bar.children().get('')!.length > limitOf('more');
  if (isTooLong) warnOfLimit(host.localName, 'more');
  return !isTooLong && mode;
}

addFeature('overflow', (bar: Bar<UiNavbar>) => {
  const { host, view } = bar;

  const takeCharge = (scope: Scope, mode: Mode): (() => void) | void => {
    bar.addStyles(scope, styles);
    setAttribute(view.bar, 'data-overflow', mode);
    scope.onStop(() => setAttribute(view.bar, 'data-overflow'));
    if (mode === 'more') return moreButton(scope, bar, () => host.moreLabel || 'More');
    // They stay in the row, which scrolls.
    bar.handleOverflow(scope, {});
  };
  effect(host, { stage: 'prepare', when: () => readMode(bar), start: takeCharge });
  effect(host, {
    when: () => readMode(bar) === 'scroll' && !host.collapsed,
    start: (scope) => scrollingRow(scope, bar),
  });
});
