import { addressOf, watchAddress } from '../../../../core/address.js';
import { windowOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { matches } from '../../../../core/native.js';
import { descendants } from '../../../../core/tree.js';
import type { Bar } from '../registry.js';
import { noteClicks, preferClicked } from '../clicked-link.js';
import { printedMarks } from '../printed-marks.js';
import { currentMarker } from './marker.js';
import { isSamePage, matchScore, type Address } from './match-url.js';

function scoreOf(link: Element, page: Address, homes: Address[]): number {
  const address = addressOf(link);
  const written = link.getAttribute('href')?.trim();
  if (!address || written === '') return 0;
  // `#` and `#top` lead to every page's own address, without standing for any.
  const anchorOnly = /^#(?![!/])/.test(written ?? '');
  if (anchorOnly && !(address.hash && address.hash === page.hash)) return 0;
  return matchScore(address, page, {
    exact: link.classList.contains('nv-exact') || homes.some((home) => isSamePage(home, address)),
    onlyQuery: written?.startsWith('?'),
  });
}

/** For `current="url"`: marks the link that best matches the address, as routers change it too. */
export function currentFromUrl(scope: Scope, bar: Bar): () => void {
  const view = windowOf(bar.host);
  const marker = currentMarker(scope, bar, 'page');
  let seen: { children: unknown; href: string; clicked: unknown } | undefined;

  const follow = (): void => {
    const [children, href] = [bar.children(), view.location.href];
    const { clicked } = bar.hooks;
    if (seen?.children === children && seen.href === href && seen.clicked === clicked) return;
    seen = { children, href, clicked };
    const homes = descendants(bar.view.brand).flatMap((node) =>
      matches(node, ':any-link') ? (addressOf(node) ?? []) : [],
    );
    let best: Element | undefined;
    let bestScore = 0;
    for (const link of marker.links()) {
      const score = scoreOf(link, view.location, homes);
      if (score > bestScore) [best, bestScore] = [link, score];
    }
    const printed = marker.links().filter((link) => printedMarks.has(link));
    if (best) for (const link of printed) printedMarks.delete(link);
    marker.mark(best ? preferClicked(bar, best) : printed[0]);
  };
  watchAddress(scope, view, follow);
  noteClicks(scope, bar, follow);
  return follow;
}
