// Colours as a user sees them, worked out from computed styles with WCAG's formulas.
import fc from 'fast-check';

/** Red, green, blue and alpha, from 0 to 1. */
export function channels(color) {
  if (!/^(rgba?\(|color\(srgb )/.test(color)) {
    const probe = document.body.appendChild(document.createElement('i'));
    probe.style.color = `color(from ${color} srgb r g b / alpha)`;
    color = getComputedStyle(probe).color;
    probe.remove();
  }
  const [red, green, blue, alpha = 1] = color.match(/-?[\d.]+(e[+-]?\d+)?/g).map(Number);
  const scale = color.startsWith('rgb') ? 255 : 1;
  return [...[red, green, blue].map((value) => Math.min(1, Math.max(0, value / scale))), alpha];
}

const over = (top, under) =>
  under.slice(0, 3).map((value, at) => top[at] * top[3] + value * (1 - top[3]));

/** The colour behind an element's text. What lies in the top layer has only the page under it. */
export function backgroundOf(element) {
  const parent = element.matches(':popover-open, dialog')
    ? document.documentElement
    : (element.assignedSlot ?? element.parentElement ?? element.getRootNode().host);
  // The close button lies over the menu beside it, which fills the dialog.
  const behind = element.matches('[part~=close]') ? parent.querySelector('[part~=menu]') : parent;
  const own = channels(getComputedStyle(element).backgroundColor);
  return over(own, behind ? backgroundOf(behind) : [1, 1, 1]);
}

export function luminance(color) {
  const [red, green, blue] = color.map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrastOf(element) {
  const background = backgroundOf(element);
  const text = over(channels(getComputedStyle(element).color), background);
  const [darker, lighter] = [luminance(text), luminance(background)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** Gives the page a colour scheme, and the background that the browser paints for it. */
export function setPageScheme(scheme) {
  document.documentElement.style.cssText = `color-scheme: ${scheme}; background: Canvas; --nv-duration: 0s`;
}

const byte = fc.integer({ min: 0, max: 255 });
const anyColor = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(byte, byte, byte).map((rgb) => `rgb(${rgb})`) },
  {
    weight: 3,
    arbitrary: fc
      .tuple(byte, byte, byte, fc.nat(5))
      .map(([r, g, b, fifths]) => `rgb(${r} ${g} ${b} / ${fifths / 5})`),
  },
  {
    weight: 1,
    arbitrary: fc
      .tuple(fc.nat(100), fc.nat(30), fc.nat(359))
      .map(([l, c, h]) => `oklch(${l}% ${c / 100} ${h})`),
  },
);

/** Colours on the edge between white and black text, and others that have gone wrong. */
export const HARD_COLORS = [
  'light-dark(gold, navy)',
  '#0d6efd',
  '#777',
  'transparent',
  'oklch(83% 0.3 220)',
];

/** Seeded colours, some translucent or outside sRGB. */
export const someColors = (count, seed) =>
  fc.sample(anyColor, { numRuns: count, seed, unbiased: true });
