// The feature behind `menu-keep`: what a drawer or an overlay keeps in view.
import { effect } from '../../../../core/effect.js';
import { readOptional } from '../../../../core/values.js';
import { warnValue } from '../../../../core/warn.js';
import styles from '../../../../generated/elements/navbar/features/menu-keep/menu-keep.css.js';
import type { UiNavbar } from '../../navbar.js';
import { addFeature, styleOnDemand, type Bar } from '../registry.js';
import { addHeader, lendBrand } from './brand.js';
import { keepEndClear, markEnd } from './end.js';
import { need } from './need.js';

const NAMES = ['brand', 'end'] as const;

function readKept(host: UiNavbar): string[] {
  const words = readOptional(host.menuKeep)?.match(/[^\s,]+/g) ?? [];
  const kept = NAMES.filter((name) => words.some((word) => word === name));
  if (new Set(words).size > kept.length) {
    warnValue(host, {
      attribute: 'menu-keep',
      value: host.menuKeep,
      accepted: 'brand, end, or both',
    });
  }
  return kept;
}

addFeature(need.name, (bar: Bar<UiNavbar>) => {
  const { host, view, options, hooks, children } = bar;
  const keeps = (name: (typeof NAMES)[number]): boolean =>
    readKept(host).includes(name) && !!children().get(name)?.length;
  const isModalOpen = (): boolean =>
    host.open && host.collapsed && options().menu !== 'inline' && !!hooks.openModal;

  styleOnDemand(bar, need, styles);
  // The menu keeps its shape while it moves away, so these last longer than it is open.
  effect(host, {
    stage: 'prepare',
    when: () => keeps('brand'),
    start: (scope) => addHeader(scope, view),
  });
  effect(host, {
    stage: 'prepare',
    when: () => keeps('end'),
    start: (scope) => markEnd(scope, view),
  });
  effect(host, {
    when: () => isModalOpen() && keeps('brand'),
    start: (scope) => lendBrand(scope, view),
  });
  effect(host, {
    when: () => isModalOpen() && keeps('end'),
    start: (scope) => keepEndClear(scope, view),
  });
});
