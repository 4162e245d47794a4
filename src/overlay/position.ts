export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Placement {
  /** The side of the anchor that the panel prefers. */
  readonly side: 'below' | 'above' | 'left' | 'right';
  /** Whether their right edges line up (beside the anchor, their bottom ones), not the others. */
  readonly alignFar: boolean;
  /** Whether their middles line up instead. */
  readonly centred?: boolean;
  /** The distance from the anchor. */
  readonly gap?: number;
  /** The distance kept from the area's edges. */
  readonly margin?: number;
  /** How far the panel's aligned edge reaches past the anchor's. */
  readonly overhang?: number;
}

// With less room than this on either side, a panel covers its anchor rather than be a slit.
const LEAST_HEIGHT = 48;
// A side panel that would hide its toggle's label, as on a phone, goes indented below it instead.
const LEAST_SHARE_BESIDE = 0.75;
const INDENT = 12;

interface PositionOptions {
  /** The part of the viewport that it must stay in. */
  readonly area: Box;
  readonly placement: Placement;
}

/**
 * Where a panel goes: beside its anchor if there is room, else flipped, shifted and cut short, so
 * that it is always inside the area.
 */
export function positionPanel(
  anchor: Box,
  panel: Size,
  { area, placement }: PositionOptions,
): { left: number; top: number; maxHeight: number } {
  const { side, alignFar, centred, gap = 0, margin = 0, overhang = 0 } = placement;
  const beside = side === 'left' || side === 'right';
  const [start, end, length, first, last] = beside
    ? [anchor.left, anchor.right, panel.width, area.left, area.right]
    : [anchor.top, anchor.bottom, panel.height, area.top, area.bottom];
  const roomBefore = start - first - gap - margin;
  const roomAfter = last - end - gap - margin;
  const before =
    side === 'left' || side === 'above'
      ? roomBefore >= Math.min(length, roomAfter)
      : roomAfter < Math.min(length, roomBefore);

  const room = before ? roomBefore : roomAfter;
  if (beside && room < length * LEAST_SHARE_BESIDE) {
    const below = { side: 'below', alignFar: side === 'left', overhang: -INDENT } as const;
    return positionPanel(anchor, panel, { area, placement: { ...placement, ...below } });
  }
  const maxHeight = Math.min(
    area.bottom - area.top - 2 * margin,
    beside || room < LEAST_HEIGHT ? Infinity : room,
  );
  const { width } = panel;
  const height = Math.min(panel.height, maxHeight);
  const away = (size: number): number => (before ? start - gap - size : end + gap);
  const along = (near: number, far: number, size: number): number => {
    if (centred) return (near + far - size) / 2;
    return alignFar ? far + overhang - size : near - overhang;
  };
  const inside = (position: number, least: number, most: number): number =>
    Math.max(least + margin, Math.min(position, most - margin));

  const left = beside ? away(width) : along(anchor.left, anchor.right, width);
  const top = beside ? along(anchor.top, anchor.bottom, height) : away(height);
  return {
    left: inside(left, area.left, area.right - width),
    top: inside(top, area.top, area.bottom - height),
    maxHeight,
  };
}
