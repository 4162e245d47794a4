import { expect, mount, setMedia, withMedia } from '../../helpers/index.js';
import '../../../src/elements/grid/define-col.js';
import { GRID_SCRIPT, loadBare, loadGrid } from './geometry.js';

const shown = (root) =>
  [...root.querySelectorAll('[id]')]
    .filter((element) => element.getClientRects().length)
    .map(({ id }) => id)
    .join(' ');

describe('hide and show', () => {
  for (const tag of ['ui-container', 'ui-row', 'ui-col']) {
    it(`follow their ranges on <${tag}>, whatever display a class gives it`, async () => {
      const attributes = {
        a: 'hide="md"',
        b: 'hide="from-md"',
        c: 'hide="below-md, XXL"',
        d: 'show="xs lg"',
        e: 'show="from-50rem" hide="lg"',
        f: 'show="print"',
        g: 'hidden',
        h: 'show="" hide=""',
      };
      const page = await loadGrid(
        '<style>.card { display: grid }</style>' +
          Object.entries(attributes)
            .map(([id, text]) => `<${tag} id="${id}" class="card" ${text}>x</${tag}>`)
            .join(''),
      );
      const expected = {
        575: 'a b d h',
        767: 'a b h',
        768: 'c h',
        991: 'c e h',
        992: 'a c d h',
        1400: 'a e h',
      };
      for (const [width, ids] of Object.entries(expected)) {
        await page.resize(width);
        expect(shown(page.document), `${width}px`).to.equal(ids);
      }
    });
  }

  it('leave no gap between ranges at a width of 767.5 px', async () => {
    const ranges = ['below-md', 'from-md', 'sm', 'md'];
    const { document } = await loadGrid(`<ui-row measure="self" style="width: 767.5px">
      ${ranges.map((range) => `<ui-col id="${range}" show="${range}">x</ui-col>`).join('')}</ui-row>`);
    expect(shown(document)).to.equal('below-md sm');
  });

  withMedia.it('follow print', async () => {
    const parent = await mount(`<div><ui-col id="screen" hide="print">x</ui-col>
      <ui-col id="paper" show="print">x</ui-col><ui-col id="both" show="print md">x</ui-col></div>`);
    expect(shown(parent)).to.equal('screen both');
    await setMedia({ print: true });
    expect(shown(parent)).to.equal('paper both');
  });
});

describe('hidden="until-found"', () => {
  for (const [state, head] of Object.entries({
    'with the script': GRID_SCRIPT,
    'before it': '<link rel="stylesheet" href="/dist/navgrid.css">',
  })) {
    it(`hides the content but keeps the box that a search needs, ${state}`, async () => {
      const markup = ['ui-container', 'ui-row', 'ui-col'].map(
        (tag) => `<${tag} id="${tag}" hidden="Until-Found"><p>Refunds</p></${tag}>`,
      );
      const { document } = await loadBare(head + markup.join(''), 1000);
      expect(shown(document)).to.equal('ui-container ui-row ui-col');
      expect(document.body.offsetHeight).to.equal(0);
    });
  }
});
