import { setAttribute, setName } from '../../core/dom.js';
import { matches, native } from '../../core/native.js';
import { ancestors, descendants } from '../../core/tree.js';
import { contentOf } from './content.js';
import type { ShellView, Side } from './view.js';

export const MAIN = ':is(main,[role=main]):not([hidden])';
const ASIDE = 'aside:not([role]),[role=complementary]';
const NAVIGATION = 'nav:not([role]),ui-navbar,[role=navigation]';

/** Whether the page has put a landmark of its own in a region. */
function holds(region: Element, landmark: string): boolean {
  return descendants(region).some((node) => {
    if (!matches(node, landmark)) return false;
    const path = ancestors(node);
    const between = [node, ...path.slice(0, path.indexOf(region))];
    if (between.some((box) => matches(box, '[hidden]'))) return false;
    // The header or footer of a section is no landmark.
    return (
      !matches(node, ':is(header,footer):not([role])') ||
      !between.some((box) => matches(box, 'article,aside,nav,section'))
    );
  });
}

/** The same for the main content, which is too large to walk. */
const holdsMain = (region: Element): boolean =>
  contentOf(region).some(
    (node) =>
      matches(node, MAIN) ||
      (node.querySelector(MAIN) ?? native(node, 'shadowRoot')?.querySelector(MAIN)),
  );

/** Whether a shell is part of a page's content, rather than the page's frame. */
export const isNested = (host: Element): boolean =>
  ancestors(host).some((box) => matches(box, `ui-shell,${MAIN}`));

/** Makes each region a landmark, unless the page has one of that kind there. */
export function renderLandmarks(
  host: Element & Readonly<Record<`${Side}Label`, string>>,
  { frame, skip, skipHolder, header, sidebar, main, aside, footer }: ShellView,
): void {
  const framesPage = !isNested(host);
  const mark = (region: Element, role: string | false, name?: string): void => {
    const shownRole = !region.matches('.vacant') && role;
    setAttribute(region, 'role', shownRole);
    setName(region, shownRole && name);
  };

  mark(header, framesPage && !holds(header, 'header:not([role]),[role=banner]') && 'banner');
  mark(main, framesPage && !holdsMain(main) && 'main');
  mark(
    footer,
    framesPage && !holds(footer, 'footer:not([role]),[role=contentinfo]') && 'contentinfo',
  );
  mark(sidebar, !holds(sidebar, `${NAVIGATION},${ASIDE}`) && 'navigation', host.sidebarLabel);
  mark(aside, framesPage && !holds(aside, ASIDE) && 'complementary', host.asideLabel);

  // Accessibility checkers want the skip link in a landmark, as they cannot find its target.
  const inBanner =
    !header.hidden && header.hasAttribute('role') && !frame.matches('.sidebar-first');
  const holder = inBanner ? header : skipHolder;
  if (skip.parentNode !== holder) holder.prepend(skip);
  skipHolder.hidden = inBanner || !framesPage;
  mark(skipHolder, 'region', skip.text);
}
