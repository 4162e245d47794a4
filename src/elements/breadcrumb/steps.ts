// A breadcrumb's steps, as data: the page's own, those of a bar's trail, and the page's at the end.
import { addressOf } from '../../core/address.js';
import { isElement, matches } from '../../core/native.js';
import { childrenOf, descendants } from '../../core/tree.js';
import { CONTROL, LIST, POPUP, UNDRAWN } from '../../generated/children.js';
import type { ChildrenBySlot } from '../../menu/children.js';
import { isCurrent, unwrapExcept } from '../../menu/items.js';
import type { Child } from '../../menu/slots.js';
import type { TrailStep } from './follow.js';

export interface Step {
  /** What it is known by from one update to the next. */
  readonly key: Child | string;
  /** The breadcrumb's child that is this step, or holds it. None for a step of the trail. */
  readonly child?: Child;
  /** Its own element, if that child is a list or a wrapper of several steps. */
  readonly nested?: Element;
  readonly link?: Element | null;
  /** The text of a step of the trail. */
  readonly text?: string;
  /** Whether it ends the trail, and the page has not marked it. */
  needsMark?: boolean;
}

/** What plug-ins print between their steps. The breadcrumb draws its own. */
const SEPARATOR = /^\s*[/\\>›»→|·•–—-]\s*$/;

const isDrawn = (node: Element): boolean => !matches(node, `${UNDRAWN},${POPUP}`);

const linkIn = (node: Child): Element | undefined =>
  isElement(node) ? [node, ...descendants(node)].find((it) => matches(it, ':any-link')) : undefined;

/** The elements that a child stands for, seen through wrappers but not through a list. */
export const unwrapToLists = (node: Element): Element[] => unwrapExcept(node, `${CONTROL},${LIST}`);

function stepsOf(child: Child): Step[] {
  const link = linkIn(child);
  if (!link && SEPARATOR.test(child.textContent)) return [];
  if (!isElement(child)) return [{ key: child, child }];
  if (!isDrawn(child)) return [];
  const outer = unwrapToLists(child).filter(isDrawn);
  if (outer.length < 2 && !outer.some((node) => matches(node, LIST)))
    return [{ key: child, child, link }];
  return outer
    .flatMap((node) => (matches(node, LIST) ? childrenOf(node).filter(isDrawn) : node))
    .map((nested) => ({ key: nested, child, nested, link: linkIn(nested) }));
}

/** Whether a step has nothing to click, once it is folded. A copy has no control but a link. */
export const isOnlyText = ({ link, child, nested }: Step): boolean =>
  !link &&
  (!!nested ||
    !child ||
    !isElement(child) ||
    ![child, ...descendants(child)].some((node) => matches(node, CONTROL)));

/** A link's address, such that two ways to write one page's are the same. */
const targetOf = (link?: Element | null): string | undefined =>
  link ? addressOf(link)?.href.replace(/(\/index\.\w+|\/)?(#\/?)?$/, '') : undefined;

/** The steps that are written, and those of a trail that lead to none of the same pages. */
export function readSteps(children: ChildrenBySlot, trail: TrailStep[]): Step[] {
  const steps = children.get('')!.flatMap(stepsOf);
  const end = children.get('end')!.flatMap(stepsOf);
  const written = trail.length ? [...steps, ...end] : [];
  const byTarget = new Map(written.map((step) => [targetOf(step.link), step]));
  let last: Step | undefined;
  for (const [index, { text, link }] of trail.entries()) {
    const target = targetOf(link);
    last = target === undefined ? undefined : byTarget.get(target);
    if (last) continue;
    last = { key: `${index} ${target}`, text, link: target === undefined ? undefined : link };
    byTarget.set(target, last);
    steps.push(last);
  }
  // The bar's current item is then a step on the way.
  if (end.length) return [...steps, ...end];
  const own = last?.child && isElement(last.child) ? last.child : undefined;
  if (last) last.needsMark = !last.nested && !(own && isCurrent(own));
  return steps;
}
