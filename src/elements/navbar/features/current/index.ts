// The feature behind `current`.
import { effect } from '../../../../core/effect.js';
import { readKeyword } from '../../../../core/values.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { currentFromScroll } from './from-scroll.js';
import { currentFromUrl } from './from-url.js';

const SOURCES = { manual: undefined, url: currentFromUrl, scroll: currentFromScroll };

addFeature('current', (bar: Bar<UiNavbar>) => {
  const { host } = bar;
  effect(host, {
    when: () => SOURCES[readKeyword(host, 'current', ['manual', 'url', 'scroll'])],
    start: (scope, follow) => follow(scope, bar),
  });
});
