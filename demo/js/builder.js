import { measureContrast } from './contrast.js';
import './frame.js';
import { cssValue, fieldsets, isSet, queryOf, restore, tokens } from './theme-fields.js';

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
  const chosen = tokens.filter(([name]) => isSet(fields[name]));
  const undone = form.dataset.presetColors
    .split(' ')
    .filter((preset) => !chosen.some(([name]) => name === preset));
  return [
    // With :root, it outweighs a recipe's or a ready theme's rule, wherever it is pasted.
    ':root :is(ui-navbar, ui-subnav, ui-shell, ui-pagination) {',
    ...chosen.map(([name, token]) => `  --nv-${name}: ${cssValue(fields[name], token)};`),
    '',
    '  /* Undoes the colours of a recipe or a ready theme. */',
    ...undone.map((name) => `  --nv-${name}: initial;`),
    '}',
  ].join('\n');
}

const chosenAttributes = () =>
  [...byId('attributes').querySelectorAll('select')]
    .filter(isSet)
    .map(({ name, value }) => `${name}="${value}"`);

/** What a token needs in the bar to be seen. It is written once that token has been changed. */
const shownBy = (token, markup) => (isSet(fields[token]) ? markup : '');
const ICON = '<span class="nv-icon" aria-hidden="true">★</span> ';
const SEARCH = '\n  <input slot="search" type="search" aria-label="Search" />';

function writeHtml() {
  return `<${['ui-navbar', ...chosenAttributes()].join(' ')}>
  <a slot="brand" href="#/">Acme</a>${shownBy('search-width', SEARCH)}
  <a href="#/" aria-current="page">${shownBy('icon-gap', ICON)}Home</a>
  <ui-subnav label="Products">
    <h2>Hardware</h2>
    <a href="#/anvils">Anvils</a>
    <a href="#/rockets">Rockets</a>
  </ui-subnav>
  <a slot="end" href="#/login">Log in</a>
  <a slot="end" href="#/join" class="nv-button">Join</a>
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

/** Gives the bar in a frame, once its subnav is open. A collapsed bar stays closed. */
async function showOpen(frame) {
  const bar = show(frame);
  if (!bar) return undefined;
  const subnav = bar.querySelector('ui-subnav');
  await Promise.all(
    [bar, subnav].map(({ localName }) => frame.contentWindow.customElements.whenDefined(localName)),
  );
  await bar.updateComplete;
  subnav.open = !bar.collapsed;
  await subnav.updateComplete;
  return bar.isConnected ? bar : undefined;
}

function showColorsInUse(bar) {
  for (const [name, { text, behind }] of tokens) {
    if (isSet(fields[name]) || !(text ?? behind)) continue;
    fields[name].value = measureContrast((text ?? behind)(bar))[text ? 'color' : 'background'];
  }
}

async function update() {
  byId('css').textContent = writeCss();
  byId('html').textContent = writeHtml();
  const attributes = chosenAttributes().join(' ');
  byId('with-attributes').hidden = !attributes;
  byId('no-attributes').hidden = !!attributes;
  byId('with-attributes').querySelector('code').textContent = attributes;
  for (const swatch of byId('swatches').children) {
    swatch.ariaPressed =
      String(PALETTES[swatch.title]) === String([fields.bg.value, fields['primary-color'].value]);
  }
  showOpen(preview);
  const bar = await showOpen(specimen);
  if (!bar) return;
  // A colour that is still fading would be measured halfway.
  for (const { shadowRoot } of [bar, bar.querySelector('ui-subnav')]) {
    for (const root of [shadowRoot, bar.ownerDocument]) {
      for (const animation of root.getAnimations()) {
        if (animation.transitionProperty) animation.finish();
      }
    }
  }
  showColorsInUse(bar);
  byId('ratios').replaceChildren(
    ...Object.entries(SAMPLES).map(([name, find]) => ratioCard(name, measureContrast(find(bar)))),
  );
}

const saveInAddress = () => history.replaceState(null, '', `?${queryOf(form)}`);

byId('attributes').insertAdjacentHTML('beforebegin', fieldsets());
const refused = restore(form, new URLSearchParams(location.search));
if (refused.length) {
  byId('refused').textContent =
    `The address has values that cannot be used, and were left out: ${refused.join(', ')}`;
}

for (const [name, [background, accent]] of Object.entries(PALETTES)) {
  const swatch = Object.assign(document.createElement('button'), { type: 'button', title: name });
  swatch.style.background = `linear-gradient(135deg, ${background} 62%, ${accent} 0) border-box`;
  swatch.onclick = () => {
    fields.bg.value = background;
    fields['primary-color'].value = accent;
    for (const auto of form.querySelectorAll('.field:has([type=color]) [type=checkbox]')) {
      auto.checked = true;
    }
    saveInAddress();
    update();
  };
  byId('swatches').append(swatch);
}

form.addEventListener('input', ({ target }) => {
  const auto = fields[`${target.name}-auto`];
  if (auto) auto.checked = false;
  for (const field of form.querySelectorAll('[type=range]')) {
    if (!isSet(field)) field.value = field.defaultValue;
  }
  update();
});
// Not on input: Safari throws after 100 changes of the address in a few seconds.
form.addEventListener('change', saveInAddress);
for (const frame of [preview, specimen]) frame.addEventListener('load', update);
// The frames take the new scheme in listeners of their own.
document.addEventListener('schemechange', () => requestAnimationFrame(update));
update();
