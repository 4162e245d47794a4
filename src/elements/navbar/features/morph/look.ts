// What the glider takes from a panel. Lengths are the styles' own, which no transform or zoom changes.

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'];
const PAINT = [
  'backgroundColor',
  'backgroundImage',
  'boxShadow',
  'backdropFilter',
  ...SIDES.flatMap((side) => [`border${side}Width`, `border${side}Color`]),
  ...CORNERS.map((corner) => `border${corner}Radius`),
];

export function rectangleOf(box: Element): Rectangle {
  const { left, top, marginLeft, marginTop, width, height } = getComputedStyle(box);
  return {
    left: parseFloat(left) + parseFloat(marginLeft),
    top: parseFloat(top) + parseFloat(marginTop),
    width: parseFloat(width),
    height: parseFloat(height),
  };
}

/** A box's place, size and paint, with whatever the page has added through its part. */
export function lookOf(box: Element): Keyframe {
  const style = getComputedStyle(box) as unknown as Record<string, string>;
  const lengths = Object.entries(rectangleOf(box)).map(([name, length]) => [name, `${length}px`]);
  return Object.fromEntries([...lengths, ...PAINT.map((name) => [name, style[name]])]) as Keyframe;
}

export const opacityOf = (box: Element): number => Number(getComputedStyle(box).opacity);

/** Copies what does not change during a morph: the dimming of the page, and Safari 17's blur. */
export function copyBackdrop(panel: Element, glider: HTMLElement): void {
  const style = getComputedStyle(panel);
  for (const name of ['--nv-subnav-backdrop', '--_around-bar', '-webkit-backdrop-filter']) {
    glider.style.setProperty(name, style.getPropertyValue(name));
  }
  glider.classList.toggle('dims', panel.classList.contains('dims'));
}
