import { expect, settled } from '../../helpers/index.js';
import { cols, contentBox, expectBoxes, lays, loadGrid } from './geometry.js';

/* prettier-ignore */
describe('the layout of', () => {
  describe('spans', () => {
    lays('shares and their names',
      `<ui-row gap="0">${cols('span="1/5"', 'span="half"', 'span="two-thirds"', 'span="one-third"', 'span="one-fourth"', 'span="three-fourths"', 'span="6 columns"', 'span="1.5"')}</ui-row>`,
      { 600: [[0, 120], [120, 300], [0, 400], [400, 200], [0, 150], [150, 450], [0, 300], [300, 75]] });
    lays('values as people type them',
      `<ui-row gap=" 0 PX">${cols('span=" LG : 1 / 4,md: 6 ,12"', 'MD=" Half "')}</ui-row>`,
      { 600: [[0, 600], [0, 600]], 800: [[0, 400], [400, 400]], 1000: [[0, 250], [250, 500]] });
    lays('lengths as prefixes, the widest winning in any order',
      `<ui-row gap="0">${cols('span="60rem:2 md:3 40 rem:6 450pt:9"')}</ui-row>`,
      { 599: [[0, 599]], 600: [[0, 450]], 640: [[0, 320]], 800: [[0, 200]], 960: [[0, 160]] });
    lays('a shorthand, which beats the same prefix only',
      `<ui-row gap="0">${cols('md="6" span="md:3 lg:12"')}</ui-row>`,
      { 800: [[0, 400]], 1000: [[0, 1000]] });
    lays('0, until the next entry',
      `<ui-row gap="0">${cols('span="0 md:6 lg:0"', '')}</ui-row>`,
      { 600: [null, [0, 600]], 800: [[0, 400], [400, 400]], 1000: [null, [0, 1000]] });
    lays('fill and a span beside cols',
      `<ui-row gap="0" cols="md:4">${cols('', 'span="fill"', 'lg="6"')}</ui-row>`,
      { 800: [[0, 200], [200, 400], [600, 200]], 1000: [[0, 250], [250, 250], [500, 500]] });
    lays('more tracks than the row has',
      `<ui-row>${cols('span="15"')}</ui-row>`, { 600: [[0, 600]] });
    lays('a column outside any row', cols('span="6" offset="3"'), { 600: [[150, 300]] });
  });

  describe('rows', () => {
    lays('columns, which a nested row does not inherit, nor gap, cols or offset',
      `<ui-row columns="10" gap="0" cols="5"><ui-col span="5" offset="5"><ui-row>${cols('span="6"', '')}</ui-row></ui-col></ui-row>`,
      { 1000: [[500, 500], [500, 238], [762, 238]] });
    lays('gap-x over gap',
      `<ui-row gap="md:5" gap-x="10px">${cols('', '')}</ui-row>`, { 810: [[0, 400], [410, 400]] });
    lays('a gap in em, in columns of another font size',
      `<ui-row gap="2em" style="font-size: 20px">${cols('span="6" style="font-size: 5px"', 'span="6"')}</ui-row>`,
      { 640: [[0, 300], [340, 300]] });
    lays('--nv-gutter from an ancestor, a bare 0 too',
      `<div style="--nv-gutter: 0"><ui-row>${cols('span="6"', 'span="6"')}</ui-row></div>
      <ui-row style="--nv-gutter: 40px">${cols('span="6"', 'span="6"')}</ui-row>`,
      { 640: [[0, 320], [320, 320], [0, 300], [340, 300]] });
    lays('nowrap, and booleans written "false"',
      `<ui-row gap="0" nowrap reverse="false">${cols('span="8"', 'span="8"')}</ui-row>`,
      { 600: [[0, 400], [400, 400]] });
    lays('direction, which wins over reverse where it applies',
      ['direction="lg:reverse"', 'reverse direction="lg:forward"', 'measure="self" direction="reverse lg:forward"']
        .map((text) => `<ui-row gap="0" ${text}>${cols('span="3"')}</ui-row>`).join(''),
      { 800: [[0, 200], [600, 200], [600, 200]], 1000: [[750, 250], [0, 250], [0, 250]] });
    lays('right to left',
      `<ui-row gap="0" dir="rtl">${cols('span="3" offset="1/4"', 'span="3" offset="auto"')}</ui-row>`,
      { 800: [[400, 200], [0, 200]] });
    lays('first and last, beyond any number',
      `<ui-row gap="0">${cols('order="last"', 'order="9999"', 'order="-9999"', 'order="first"')}</ui-row>`,
      { 800: [[600, 200], [400, 200], [200, 200], [0, 200]] });
    lays('children that are not columns',
      `<ui-row cols="md:2"><h2>a</h2><figure>b</figure><ui-row cols="3" gap="5"></ui-row><p hidden></p></ui-row>`,
      { 600: [[0, 600], [0, 600], [0, 600], null], 824: [[0, 400], [424, 400], [0, 400], null] }, 'body > ui-row > *');
    lays('wide content, which stretches no column beyond its span or the row',
      `<ui-row gap="0">${['span="6"', 'span="6"', '', 'span="auto"'].map((span) => `<ui-col ${span}><div style="width: 2000px"></div></ui-col>`).join('')}</ui-row>`,
      { 600: [[0, 300], [300, 300], [0, 600], [0, 600]] });

    it('gap="5" at 320 px, without a sideways scrollbar', async () => {
      const { document } = await loadGrid(
        `<ui-container><ui-row gap="5">${cols('span="6"', 'span="6"', ...Array(12).fill('span="1"'))}</ui-row></ui-container>`, 320);
      expect(document.body.scrollWidth).to.equal(320);
    });

    it('gap-y', async () => {
      const { document } = await loadGrid(`<ui-row gap="1" gap-y="2 lg:30px">${cols('span="12"', 'span="12"')}</ui-row>`);
      expect(contentBox(document.querySelector('ui-col + ui-col')).y).to.equal(30);
    });
  });

  describe('a row that measures itself', () => {
    const row = (inner = '') => `<ui-row measure="self" gap="0 md:20px" justify="md:end"><ui-col md="1/4" hide="from-lg">${inner}</ui-col></ui-row>`;
    lays('by its own width',
      `<div style="width: 50%">${row()}</div>`, { 1200: [[0, 600]], 1640: [[630, 190]], 2000: [null] });
    lays('in a flex parent',
      `<div style="display: flex"><div style="flex: none; width: 400px"></div>${row()}</div>`,
      { 1000: [[400, 600]], 1220: [[1030, 190]] });
    lays('with nested rows, each measuring what it says',
      `<ui-row measure="self" gap="0"><ui-col md="6">
        <ui-row measure="self" gap="0">${cols('md="6"')}</ui-row><ui-row gap="0">${cols('md="6"')}</ui-row>
      </ui-col></ui-row>`,
      { 1000: [[0, 500], [0, 500], [0, 250]], 1600: [[0, 800], [0, 400], [0, 400]] });
    lays('with cols, reverse and a wrapper',
      `<ui-row measure="self" cols="2 md:4" reverse gap="0" style="width: 600px">${cols('')}<div style="display: contents">${cols('span="3 md:6"')}</div></ui-row>`,
      { 1000: [[300, 300], [150, 150]] });

    it('once measure changes, or a column moves', async () => {
      const { document } = await loadGrid(`<ui-row gap="0" style="width: 600px">${cols('md="6"')}</ui-row><ui-row gap="0" id="other"></ui-row>`);
      document.querySelector('ui-row').measure = 'self';
      await settled(document);
      expectBoxes(document, 'ui-col', [[0, 600]]);
      document.querySelector('#other').append(document.querySelector('ui-col'));
      await settled(document);
      expectBoxes(document, 'ui-col', [[0, 500]]);
    });

    it("with columns passed through a component's slot", async () => {
      const { document } = await loadGrid(`<div id="host">${cols('md="6"', 'md="6" slot="later"')}</div>`);
      const host = document.querySelector('#host');
      host.attachShadow({ mode: 'open' }).innerHTML = '<ui-row measure="self" gap="0" style="width: 600px"><slot></slot></ui-row>';
      await settled(document);
      expectBoxes(document, 'ui-col', [[0, 600], null]);
      host.lastElementChild.slot = '';
      await settled(document);
      expectBoxes(document, 'ui-col', [[0, 600], [0, 600]]);
    });
  });

  describe('containers', () => {
    const containers = (...list) => list.map((text) => `<ui-container ${text}></ui-container>`).join('');
    lays('max and justify',
      containers('max="lg"', 'max="40rem" justify="start"', 'max="500" justify="END"', 'fluid="false"', 'size="XL"'),
      { 480: Array(5).fill([0, 480]), 1100: [[54, 992], [0, 640], [600, 500], [70, 960], [0, 1100]] }, 'ui-container');

    it('padding, from the tokens', async () => {
      const { document } = await loadGrid(containers('fluid', 'fluid style="--nv-gutter: 40px"', 'fluid style="--nv-container-padding: 3px"', 'fluid style="--nv-gutter: 0"', 'fluid style="--nv-container-padding: 0"'));
      const starts = [...document.querySelectorAll('ui-container')].map((box) => contentBox(box).x);
      expect(starts).to.eql([12, 20, 3, 0, 0]);
    });
  });
});
