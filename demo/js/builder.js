import { measureContrast } from './contrast.js';
import './frame.js';

const PALETTES = {
  Midnight: ['#1d1554', '#ff8fc4'],
  Snow: ['#ffffff', '#5039e0'],
  Forest: ['#0f3d33', '#7fe3a8'],
  Ocean: ['#0b5cd5', '#ffffff'],
  Sand: ['#fbf1dc', '#b4480f'],
  Ink: ['#16171b', '#ffc53d'],
};

/** What is measured, and where to find it in a bar whose subnav is open. */
const SAMPLES = {
  Brand: (bar) => bar.querySelector('[slot=brand]'),
  Item: (bar) => bar.querySelector('[slot=end]'),
  'Current item': (bar) => bar.querySelector('[aria-current]'),
  'Open toggle': (bar) => bar.querySelector('ui-subnav').shadowRoot.querySelector('[part~=toggle]'),
  'Panel item': (bar) => bar.querySelector('ui-subnav a'),
  'Panel heading': (bar) => bar.querySelector('ui-subnav h2'),
};

const byId = (id) => document.getElementById(id);
const form = byId('choices');
const fields = form.elements;
const preview = byId('preview').querySelector('iframe');
// The preview may be collapsed or closed, so a wide, open copy off screen is the one measured.
const specimen = byId('specimen');

function writeCss() {
  const tokens = [...form.querySelectorAll('[type=color]')]
    .filter(({ name }) => !fields[`${name}-auto`]?.checked)
    .map(({ name, value }) => `  --nv-${name}: ${value};\n`);
  return `ui-navbar {\n${tokens.join('')}  --nv-base-radius: ${fields.radius.value}px;\n}`;
}

function writeHtml() {
  const attributes = [...form.querySelectorAll('select')]
    .filter(({ selectedIndex }) => selectedIndex > 0)
    .map(({ name, value }) => ` ${name}="${value}"`);
  return `<ui-navbar${attributes.join('')}>
  <a slot="brand" href="#/">Acme</a>
  <a href="#/" aria-current="page">Home</a>
  <ui-subnav label="Products">
    <h2>Hardware</h2>
    <a href="#/anvils">Anvils</a>
    <a href="#/rockets">Rockets</a>
  </ui-subnav>
  <a href="#/pricing">Pricing</a>
  <a slot="end" href="#/login">Log in</a>
</ui-navbar>`;
}

/** Puts the listings into a frame, and gives its bar; nothing while the frame is loading. */
function show({ contentDocument: page }) {
  const holder = page?.getElementById('bar');
  if (!holder || page.readyState !== 'complete') return undefined;
  const html = byId('html').textContent;
  page.getElementById('theme').textContent = byId('css').textContent;
  if (holder.dataset.html !== html) holder.innerHTML = holder.dataset.html = html;
  return holder.firstElementChild;
}

function ratioCard(name, { color, background, ratio }) {
  const grade = ratio >= 7 ? 'AAA' : ratio >= 4.5 ? 'AA' : 'Fails';
  const card = document.createElement('ui-col');
  // Rounded down: 4.499 does not pass.
  card.innerHTML = `<span class="sample"></span><p>${name}<br><strong>${(Math.floor(ratio * 100) / 100).toFixed(2)}</strong>
    <span class="grade ${grade.toLowerCase()}">${grade}</span></p>`;
  Object.assign(card.firstChild.style, { color, background });
  return card;
}

async function update() {
  byId('css').textContent = writeCss();
  byId('html').textContent = writeHtml();
  show(preview);
  const bar = show(specimen);
  if (!bar) return;
  bar.ownerDocument.documentElement.style.colorScheme = document.documentElement.dataset.scheme;
  const subnav = bar.querySelector('ui-subnav');
  await bar.updateComplete;
  subnav.open = true;
  await subnav.updateComplete;
  if (!bar.isConnected) return;
  byId('ratios').replaceChildren(
    ...Object.entries(SAMPLES).map(([name, find]) => ratioCard(name, measureContrast(find(bar)))),
  );
}

for (const [name, [background, accent]] of Object.entries(PALETTES)) {
  const swatch = Object.assign(document.createElement('button'), { type: 'button', title: name });
  swatch.style.background = `linear-gradient(135deg, ${background} 62%, ${accent} 0) border-box`;
  swatch.onclick = () => {
    fields.bg.value = background;
    fields['primary-color'].value = accent;
    for (const auto of form.querySelectorAll('[type=checkbox]')) auto.checked = true;
    update();
  };
  byId('swatches').append(swatch);
}

form.addEventListener('input', ({ target }) => {
  const auto = fields[`${target.name}-auto`];
  if (auto) auto.checked = false;
  update();
});
for (const frame of [preview, specimen]) frame.addEventListener('load', update);
document.addEventListener('schemechange', update);
update();
