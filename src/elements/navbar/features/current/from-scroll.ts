import { addressOf } from '../../../../core/address.js';
import { boxOf, pageScrollerOf, windowOf } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { native } from '../../../../core/native.js';
import { watchSizes } from '../../../../core/resize.js';
import {
  canScroll,
  onScrollFrame,
  remainingScroll,
  scrollContainersOf,
  visibleTop,
} from '../../../../core/scrolling.js';
import { pathOf, rootOf } from '../../../../core/tree.js';
import type { Bar } from '../registry.js';
import { currentMarker } from './marker.js';
import { decode } from './match-url.js';

const hashOf = (link?: Element): string | undefined => link && addressOf(link)?.hash;

/** The element on this page that a link leads to. */
function sectionOf(link: Element): Element | null {
  const page = link.ownerDocument;
  const [path, id] = addressOf(link)?.href.split('#') ?? [];
  const here = link.getAttribute('href')?.[0] === '#' || path === native(page, 'URL').split('#')[0];
  const find = (name: string): Element | null =>
    rootOf(link).getElementById(name) ?? page.getElementById(name);
  return id && here && link.isConnected ? (find(id) ?? find(decode(id))) : null;
}

const isBeside = (one: DOMRect, other: DOMRect): boolean =>
  one.bottom > other.top + 1 && (one.right < other.left + 1 || one.left > other.right - 1);

/** For `current="scroll"`: marks the link to the section that is being read. */
export function currentFromScroll(scope: Scope, bar: Bar): () => void {
  const { host } = bar;
  const view = windowOf(host);
  const marker = currentMarker(scope, bar, 'location');
  // Sections too short or too late to reach the reading line are current by being chosen.
  let chosen: string | undefined = view.location.hash;
  let arrived = false;

  const check = onScrollFrame(scope, host, () => {
    const sections = marker
      .links()
      .flatMap((link) => {
        const section = sectionOf(link);
        return section?.checkVisibility() ? { link, section, box: boxOf(section) } : [];
      })
      .sort((a, b) => a.box.top - b.box.top);
    const first = sections[0]?.section ?? host;
    const scroller = scrollContainersOf(first).find(canScroll) ?? pageScrollerOf(host);
    const start = visibleTop(scroller);
    const end = start + scroller.clientHeight;
    const clear = start + (parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0);
    const atEnd = remainingScroll(scroller) < 1;
    const line = atEnd ? end : clear + (end - clear) / 3;

    const passed = sections.filter(({ box }) => box.top < line);
    const wanted = passed.find(({ link, box }) => hashOf(link) === chosen && box.top > start - 1);
    if (arrived && !wanted) chosen = undefined;
    arrived = !!wanted;
    // A page is read from its start, so the line comes down only as fast as the page goes up.
    const reach = atEnd && scroller.scrollTop >= 1 ? end : clear + scroller.scrollTop;
    const read = passed.findLast(({ box }) => box.top < reach) ?? passed[0];
    const inLine = passed.filter((it) => it === read || isBeside(it.box, read!.box));
    const current =
      wanted?.link ?? marker.links().find((link) => inLine.some((it) => it.link === link));
    return () => {
      marker.mark(current);
    };
  });
  const choose = (hash?: string): void => {
    if (!hash) return;
    chosen = hash;
    arrived = false;
    check();
  };

  scope.listen(host, 'click', (event) => {
    choose(hashOf(pathOf(event).find((node) => marker.links().includes(node))));
  });
  scope.listen(view, 'hashchange', () => {
    choose(view.location.hash);
  });
  watchSizes(scope, check)([host.ownerDocument.documentElement]);
  return check;
}
