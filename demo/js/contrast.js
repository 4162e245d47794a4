const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The sRGB channels of CSS colours painted over each other, so that any notation can be read. */
function paint(colors) {
  for (const color of ['#fff', ...colors]) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

const hex = (channels) =>
  `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;

function luminance(channels) {
  const [red, green, blue] = channels
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** An element's text colour, all the backgrounds behind it as one, and their WCAG contrast ratio. */
export function measureContrast(element) {
  const layers = [];
  for (let box = element; box; box = box.assignedSlot ?? box.parentElement ?? box.parentNode.host) {
    layers.unshift(getComputedStyle(box).backgroundColor);
  }
  const text = paint([...layers, getComputedStyle(element).color]);
  const background = paint(layers);
  const [darker, lighter] = [text, background].map(luminance).sort((a, b) => a - b);
  return {
    color: hex(text),
    background: hex(background),
    ratio: (lighter + 0.05) / (darker + 0.05),
  };
}
