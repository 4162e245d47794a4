// What the visitor can really see of a floating box. A menu is cut away for no more than that.
import { boxOf, isShown, override, pageScrollerOf } from '../../core/dom.js';
import { raisedBoxes } from '../../core/raised.js';
import { contains, hostOf, rootOf } from '../../core/tree.js';
import { screenBoxOf, zoomOf } from '../../core/zoom.js';
import { intersect, type Hole } from '../holes.js';
import type { Box } from '../position.js';
import { alphaOf, lineageOf } from './search.js';

/** Anything smaller is an ornament, such as a badge or a spinner. */
const LEAST_SIZE = 16;
/** Anything fainter is yet to fade in, or has faded out. */
const LEAST_OPACITY = 0.2;
const OPAQUE = 0.9;

export interface Paint {
  /** Its outline on screen, less what scrollers and the viewport cut off. None if it is unseen. */
  readonly outline?: Hole;
  readonly isOpaque: boolean;
  /** The `clip-path`s that may hide any of that outline. */
  readonly shape: string;
  readonly isAnimated: boolean;
  readonly takesPointer: boolean;
  readonly zIndex: number;
  /** Differs whenever it has moved or faded. */
  readonly signature: string;
}

/** The largest corner's radii. With those, a hole shows nothing beside any corner. */
function radiiOf(node: Element, { borderRadius }: CSSStyleDeclaration): [number, number] {
  const { width, height } = screenBoxOf(node);
  const radius = Math.max(...(borderRadius.match(/[\d.e+]+(?=px|%)/g) ?? []).map(Number), 0);
  const share = Math.min(radius, 50) / 100;
  const round = Math.min(radius * zoomOf(node), width / 2, height / 2);
  return borderRadius.includes('%') ? [width * share, height * share] : [round, round];
}

/** The part of the first box that the `overflow` of the others, its ancestors, leaves in view. */
function unclippedPart(lineage: Element[], styles: CSSStyleDeclaration[]): Box {
  const { clientWidth, clientHeight } = pageScrollerOf(lineage[0]!);
  let part: Box = { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
  let inner = 'static';
  for (const [index, { position, overflow }] of styles.entries()) {
    // A positioned box escapes the ancestors that it is not placed against.
    if (inner === 'fixed' || (inner === 'absolute' && position === 'static')) continue;
    if (!index || overflow !== 'visible') part = intersect(part, screenBoxOf(lineage[index]!));
    inner = position;
  }
  return part;
}

const isStackingRoot = ({ position, zIndex }: CSSStyleDeclaration): boolean =>
  /fixed|sticky/.test(position) || (position !== 'static' && zIndex !== 'auto');

const isRunning = ({ playState }: Animation): boolean => playState === 'running';

export function paintOf(node: Element, menu: Element): Paint {
  const lineage = lineageOf(node, menu);
  const styles = lineage.map((box) => getComputedStyle(box));
  const own = styles[0]!;
  const opacity = styles.reduce((product, style) => product * Number(style.opacity), 1);
  const part = unclippedPart(lineage, styles);
  const size = Math.min(part.right - part.left, part.bottom - part.top);
  const isSeen = size >= LEAST_SIZE && opacity >= LEAST_OPACITY && isShown(node);
  const shape = styles.map(({ clipPath }) => clipPath).join();
  const isSolidGradient = /^[\w-]*gradient(?!.*(rgba|\/))/.test(own.backgroundImage);
  return {
    outline: isSeen ? { ...part, radii: radiiOf(node, own) } : undefined,
    isOpaque: opacity * (isSolidGradient ? 1 : alphaOf(own.backgroundColor)) >= OPAQUE,
    shape,
    isAnimated: lineage.some((box) => box.getAnimations().some(isRunning)),
    takesPointer: own.pointerEvents !== 'none',
    zIndex: parseInt(styles.findLast(isStackingRoot)?.zIndex ?? '') || 0,
    signature: JSON.stringify([boxOf(node), part, opacity, isSeen, shape]),
  };
}

/** The middle and the corners of an outline, where it overlaps the menu if it does. */
function pointsOf({ left, top, right, bottom, radii }: Hole, menu: Element): [number, number][] {
  // Far enough in to be within a round corner.
  const [across, down] = radii.map((radius) => radius * 0.3 + 2) as [number, number];
  const inner = {
    left: left + across,
    top: top + down,
    right: right - across,
    bottom: bottom - down,
  };
  const shared = intersect(inner, screenBoxOf(menu));
  const box = shared.left < shared.right && shared.top < shared.bottom ? shared : inner;
  return [
    [(box.left + box.right) / 2, (box.top + box.bottom) / 2],
    ...[box.left, box.right].flatMap((x) =>
      [box.top, box.bottom].map((y): [number, number] => [x, y]),
    ),
  ];
}

const hostsOf = (node?: Element): Element[] => (node ? [node, ...hostsOf(hostOf(node))] : []);

/**
 * At what share of some points a box would be on top without the menu, by the browser's hit test.
 * That sees through `clip-path`, rotation and whatever covers it. Other `popups` may lie over it.
 */
export function exposureOf(
  node: Element,
  { outline, takesPointer }: Paint,
  { menu, popups }: { menu: Element; popups: Element[] },
): number {
  // Our pinned bars make way as the menu does. A hit in a shadow root is told by its host.
  const coversIt = (hit: Element): boolean =>
    !hostsOf(menu).includes(hit) &&
    ![menu, ...raisedBoxes, ...popups].some((box) => contains(box, hit));
  const restore = takesPointer ? undefined : override(node, { pointerEvents: 'auto' });
  const points = pointsOf(outline!, menu);
  const exposed = points.filter((point) => {
    const hits = rootOf(node).elementsFromPoint(...point);
    const own = hits.findIndex((hit) => contains(node, hit));
    return own >= 0 && !hits.slice(0, own).some(coversIt);
  });
  restore?.();
  return exposed.length / points.length;
}
