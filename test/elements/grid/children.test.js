import { box, expect, expectAccessible, mount, settled, until } from '../../helpers/index.js';
import '../../../src/elements/grid/define-row.js';
import { expectBoxes, GRID_SCRIPT, lays, loadBare, loadGrid } from './geometry.js';

const cards = (tag = 'figure') => `<${tag} class="card">x</${tag}>`.repeat(3);
const row = (content) => `<ui-row cols="3" gap="50px">${content}</ui-row>`;
const THIRDS = [0, 350, 700].map((x) => [x, 300]);

describe('the children of a wrapper follow cols', () => {
  const STYLE =
    '<style>x-island, .md\\:contents { display: contents } ul { display: flex }</style>';
  for (const [name, markup] of Object.entries({
    'a list': `<ul class="nv-contents">${cards('li')}</ul>`,
    'a form, whatever its fields are named': `<form class="nv-contents">${cards('label')}
      ${['children', 'classList', 'localName', 'matches', 'shadowRoot', 'parentElement'].map((name) => `<input type="hidden" name="${name}">`).join('')}</form>`,
    'columns in a host': `<x-host class="nv-contents">${cards('ui-col')}</x-host>`,
    'one with no box by its tag': `<x-island>${cards()}</x-island>`,
    'by a class': `<div class="md:contents">${cards()}</div>`,
    'by its own style': `<div style="display: contents">${cards()}</div>`,
    'wrappers in wrappers': `<x-island><div class="nv-contents"><x-island>${cards()}</x-island></div></x-island>`,
  })) {
    lays(name, STYLE + row(markup), { 1000: THIRDS }, '.card');
  }

  lays(
    'or take a whole line without it',
    `<ui-row><ul class="nv-contents">${cards('li')}</ul></ui-row>`,
    { 1000: Array(3).fill([0, 1000]) },
    'li',
  );

  lays(
    'but not those of a box beside it, nor of a wrapper inside a card',
    row(`<div style="display: contents"></div>
      <div style="display: flex"><i style="width: 9px"></i><div style="display: contents"><i style="width: 9px"></i></div></div>`),
    { 1000: [0, 9].map((x) => [x, 9]) },
    'i',
  );

  lays(
    'only at the widths where it has no box',
    `<style>@media (width >= 900px) { section { display: contents } }</style>
    ${row(`<section>${cards('p')}</section>`)}`,
    { 1000: THIRDS, 700: Array(3).fill([0, 200]) },
    '.card',
  );

  it('when they, the wrapper or its class come later', async () => {
    const { document } = await loadGrid(STYLE + row('') + row(`<div>${cards()}</div>`));
    const [first, second] = document.querySelectorAll('ui-row');
    first.innerHTML = '<x-island></x-island>';
    await settled(document);
    first.firstChild.innerHTML = cards();
    second.firstChild.className = 'nv-contents';
    expectBoxes(document, '.card', [...THIRDS, ...THIRDS]);
  });

  it('in and through the shadow root of a component that is defined after the row', async () => {
    const { document } = await loadBare(
      `${GRID_SCRIPT}${row('<x-cards><p class="card"></p></x-cards>')}
      <script type="module">
        customElements.define('x-cards', class extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML =
              '<style>:host { display: contents }</style><figure></figure><figure></figure><slot></slot>';
          }
        });
      </script>`,
      1000,
    );
    expectBoxes(document.querySelector('x-cards').shadowRoot, 'figure', THIRDS.slice(0, 2));
    expectBoxes(document, '.card', THIRDS.slice(2));
  });

  it('with one sheet for equal wrappers, which leaves with the row', async () => {
    const wrappers = Array.from({ length: 50 }, (_, id) => `<x-island id="w${id}"></x-island>`);
    const { document } = await loadGrid(STYLE + row(wrappers.join('')));
    expect(document.adoptedStyleSheets).to.have.length(2);
    document.querySelector('ui-row').remove();
    await until(() => !document.adoptedStyleSheets.length);
  });
});

describe('a list in a row', () => {
  it('has no bullets, is still a list, and can be hidden', async () => {
    const element = await mount(row(`<ul class="nv-contents">${cards('li')}</ul>`));
    expect(getComputedStyle(element.querySelector('li')).listStyleType).to.equal('""');
    await expectAccessible(element);
    element.firstElementChild.hidden = true;
    expectBoxes(element, 'li', [null, null, null]);
  });
});

describe('a dialog or popover in a row', () => {
  const overlays = '<dialog>Sure?</dialog><div popover>Tip</div>';
  const shownBoxes = (parent) => {
    const [dialog, popover] = parent.querySelectorAll('dialog, [popover]');
    dialog.showModal();
    popover.showPopover();
    const boxes = [box(dialog), box(popover)];
    popover.hidePopover();
    dialog.close();
    return boxes;
  };

  for (const [state, head] of Object.entries({
    'with the script': GRID_SCRIPT,
    'before it': '<link rel="stylesheet" href="/dist/navgrid.css">',
  })) {
    it(`opens where it would outside one, ${state}`, async () => {
      const inside = ['', 'class="nv-contents"', 'style="display: contents"'].map((wrapper) =>
        row(wrapper ? `<div ${wrapper}>${overlays}</div>` : overlays),
      );
      const { document } = await loadBare(
        `${head}<main>${overlays}</main>${inside.join('')}`,
        1000,
      );
      const expected = shownBoxes(document.querySelector('main'));
      expect(expected[0].x + expected[0].width / 2).to.be.closeTo(500, 1);
      const actual = [...document.querySelectorAll('ui-row')].map(shownBoxes);
      expect(actual).to.eql([expected, expected, expected]);
    });
  }
});
