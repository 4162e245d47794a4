import { windowOf } from '../../../core/dom.js';
import type { Scope } from '../../../core/effect.js';
import type { Bar } from '../features.js';
import { currentMarker } from './marker.js';
import { matchScore } from './match-url.js';

const POLL_INTERVAL = 200;

/** For `current="url"`: marks the link that best matches the address, as routers change it too. */
export function currentFromUrl(scope: Scope, bar: Bar): () => void {
  const view = windowOf(bar.host);
  const { location, navigation } = view as Pick<Window, 'location'> & {
    navigation?: EventTarget;
  };
  const marker = currentMarker(scope, bar, 'page');
  let seen = '';

  const follow = (): void => {
    const state = `${bar.revision()} ${location.href}`;
    if (state === seen) return;
    seen = state;
    let best: HTMLAnchorElement | undefined;
    let bestScore = 0;
    for (const link of marker.links()) {
      // `#` and `#top` lead to every page's own address, without standing for any.
      const anchorOnly = /^\s*#(?![!/])/.test(link.getAttribute('href')!);
      const skip = anchorOnly && !(link.hash && link.hash === location.hash);
      const score = skip ? 0 : matchScore(link, location);
      if (score > bestScore) [best, bestScore] = [link, score];
    }
    marker.mark(best);
  };

  scope.listen(view, 'popstate', follow);
  scope.listen(navigation, 'currententrychange', follow);
  if (!navigation) {
    // Nothing else tells of pushState(), short of patching the page's history object.
    const timer = setInterval(follow, POLL_INTERVAL);
    scope.onStop(() => {
      clearInterval(timer);
    });
  }
  return follow;
}
