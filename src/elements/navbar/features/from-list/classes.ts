// What becomes of the theme's classes, whose stylesheet is still on the page.
import { element } from '../../../../core/dom.js';
import { matches, native } from '../../../../core/native.js';
import { adopt } from '../../../../core/sheets.js';
import { rootOf } from '../../../../core/tree.js';
import { isCurrent } from '../../../../menu/items.js';
import { printedMarks } from '../printed-marks.js';
import { LINK } from './markup.js';

const CURRENT =
  /^((is|uk)-)?(active|current|selected)$|^nav-current$|^current[-_](menu|page)[-_]item$|--(active|current)$/;
const STRUCTURAL = /nav|menu|drop|item|link|child|parent|deeper|level/;
const DELIBERATE = /^nv-|btn|button|cta/;
const BOX = ['display', 'position', 'padding', 'margin', 'border-width', 'min-height'];
// Any rule with a class changes this box, even one that sets its padding to nothing.
const UNLIKELY_BOX =
  'a:where(.navgrid-probe,.navgrid-probe>*){display:table;margin:1px;padding:1px}';

const classesOf = (node: Element): string[] => [...native(node, 'classList')];

/**
 * Turns the usual classes for the current page into `aria-current`, unless the theme has set that.
 * A subnav takes the mark of its dummy link, as Sphinx prints the current page's address as `#`.
 */
export function markCurrent(items: Element[], dummyLinks: ReadonlyMap<Element, Element>): void {
  if (items.some(isCurrent)) return;
  const isMarked = (node: Element): boolean => classesOf(node).some((name) => CURRENT.test(name));
  const groupOf = (link: Element): Element => (link.slot === 'label' ? link.parentElement! : link);
  const printedAs = (item: Element): Element => dummyLinks.get(item) ?? item;
  const links = items.filter((item) => matches(printedAs(item), 'a[href]'));
  const stated = links.filter((link) => isCurrent(printedAs(link)));
  const marked = stated.length
    ? stated
    : links.filter((link) => isMarked(printedAs(link)) || isMarked(groupOf(link)));
  // Many themes mark every level on the way to the page.
  for (const link of marked) {
    if (marked.some((other) => other !== link && groupOf(link).contains(other))) continue;
    link.setAttribute('aria-current', 'page');
    printedMarks.add(link);
  }
}

/** The classes that a theme gives its items as a matter of course, rather than to one by choice. */
function routineClasses(items: Element[]): string[] {
  const found = new Set<string>();
  for (const parent of new Set(items.map((item) => native(item, 'parentNode')))) {
    const siblings = items.filter((item) => native(item, 'parentNode') === parent);
    const links = siblings.filter((item) => matches(item, LINK));
    for (const item of siblings) {
      for (const name of classesOf(item)) {
        const count = links.filter((link) => link.classList.contains(name)).length;
        const isUsual = !matches(item, 'a,button') || count > links.length / 2;
        if (STRUCTURAL.test(name) ? isUsual : count > 2 && count === links.length) found.add(name);
      }
    }
  }
  return [...found].filter((name) => !DELIBERATE.test(name) && !/\d\d/.test(name));
}

/** What the page's rules for a class do to the box of an item, and to the links in a group. */
function effectOf(probe: Element): string {
  const [own, inner] = [getComputedStyle(probe), getComputedStyle(probe.firstElementChild!)];
  // A class that hides some entries is not part of the layout.
  if (own.display === 'none') return '';
  return [
    ...[own, inner].flatMap((style) => BOX.map((name) => style.getPropertyValue(name))),
    ...[probe, probe.firstElementChild!].map((box) => getComputedStyle(box, '::after').content),
  ].join();
}

/** Takes off the classes by which the theme laid out its own menu. Those that only paint stay. */
export function dropLayoutClasses(host: Element, items: Element[]): void {
  const names = routineClasses(items);
  if (!names.length) return;
  const probes = ['', ...names].map((name) => element('a', `navgrid-probe ${name}`, element('a')));
  const release = adopt(rootOf(host), UNLIKELY_BOX);
  host.append(...probes);
  const [none, ...effects] = probes.map(effectOf);
  for (const probe of probes) probe.remove();
  release();
  const dropped = names.filter((_, index) => effects[index] && effects[index] !== none);
  for (const item of items) {
    if (item.hasAttribute('class')) native(item, 'classList').remove(...dropped);
  }
}
