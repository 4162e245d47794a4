import { box, expect, isShown, part, settled, setViewport } from '../../helpers/index.js';
import {
  $,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  setWidth,
  SITE,
  toggleOf,
} from './fixtures.js';

/** The box of an element's text. */
function textBox(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

describe('container', () => {
  const cases = [
    ['', ''],
    ['fluid', 'fluid'],
    ['lg', 'size="lg"'],
  ];
  for (const [value, attributes] of cases) {
    for (const [dir, start] of [
      ['ltr', 'left'],
      ['rtl', 'right'],
    ]) {
      it(`"${value}" lines the first text up with a container's content (${dir})`, async () => {
        await mountPage(`<div dir="${dir}"><ui-navbar id="bar" container="${value}">${link('Acme', 'slot="brand"')}${link('One')}</ui-navbar>
          <ui-navbar container="${value}">${link('Two')}</ui-navbar>
          <ui-container ${attributes}><div id="content">Text</div></ui-container></div>`);
        for (const width of [500, 800, 1250]) {
          await setViewport(width);
          await settled();
          for (const id of ['acme', 'two']) {
            expect(textBox($(id))[start], `${id} at ${width}`).to.be.closeTo(
              box($('content'))[start],
              0.5,
            );
          }
          expect(box(part($('bar'), 'bar')).width).to.equal(width);
        }
      });
    }
  }

  it('collapses the bar when the items outgrow the container, not the window', async () => {
    await setViewport(760);
    const bar = await mountBar('container', links(6));
    expect(bar.collapsed).to.equal(true);
    bar.container = false;
    await settled();
    expect(bar.collapsed).to.equal(false);
  });
});

describe('justify', () => {
  const spaces = () => [
    box($('item-1')).left - box($('bar')).left,
    box($('bar')).right - box($('item-2')).right,
  ];

  for (const [justify, expected] of [
    ['start', [16, 482]],
    ['center', [249, 249]],
    ['end', [482, 16]],
    ['fill', [16, 16]],
  ]) {
    it(`"${justify}" leaves ${expected.join(' and ')}px at the sides`, async () => {
      await mountBar(`justify="${justify}" style="width: 700px"`, links(2));
      expect(spaces()).to.eql(expected);
    });
  }
});

describe('the slots', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`run brand, items, end, actions along the bar (${dir})`, async () => {
      await mountBar(`dir="${dir}"`, link('Cart', 'slot="actions"') + SITE);
      const lefts = ['acme', 'docs', 'login', 'cart'].map((id) => box($(id)).left);
      expect(lefts).to.eql(lefts.toSorted((a, b) => (dir === 'ltr' ? a - b : b - a)));
    });
  }

  it('keep the brand and the actions in a collapsed bar, cutting a long brand', async () => {
    const bar = await mountBar('', link('Cart', 'slot="actions"') + SITE);
    $('acme').textContent = 'A very long name for a company';
    await setWidth(bar, 300);
    expect(['acme', 'cart', 'docs', 'login'].map((id) => isShown($(id)))).to.eql([
      true,
      true,
      false,
      false,
    ]);
    expect(box($('acme')).right).to.be.at.most(box($('cart')).left);
    expect(box(toggleOf(bar)).right).to.be.at.most(300);
  });

  it('centre content beside the items, and draw dividers across the flow', async () => {
    const bar = await mountBar('', `${link('One')}<hr id="rule"><form id="form"><input></form>`);
    const middle = ({ top, bottom }) => (top + bottom) / 2;
    expect(middle(box($('form')))).to.be.closeTo(middle(box($('one'))), 1);
    expect([box($('rule')).width, box($('rule')).height > 10]).to.eql([1, true]);
    bar.breakpoint = 'always';
    await settled();
    await openByClick(bar);
    expect([box($('rule')).height, box($('rule')).width > 100]).to.eql([1, true]);
  });
});

describe('the look', () => {
  it('has three sizes', async () => {
    await mountPage(
      ['sm', 'md', 'lg']
        .map((size) => `<ui-navbar id="${size}" size="${size}">${link(`In ${size}`)}</ui-navbar>`)
        .join(''),
    );
    expect(['sm', 'md', 'lg'].map((id) => box($(id)).height)).to.eql([45, 57, 74]);
    expect(['sm', 'md', 'lg'].map((id) => getComputedStyle($(`in-${id}`)).fontSize)).to.eql([
      '14px',
      '16px',
      '18px',
    ]);
  });

  it('marks the current item differently in each variant, at one height', async () => {
    const bar = await mountBar(
      '',
      link('Now', 'aria-current="true"') + link('Other', 'aria-current="false"'),
    );
    const look = (id) =>
      ['backgroundColor', 'boxShadow', 'borderRadius']
        .map((name) => getComputedStyle($(id))[name])
        .join();
    const looks = new Set();
    for (const variant of ['plain', 'underline', 'pills', 'tabs']) {
      bar.variant = variant;
      await settled();
      expect(look('now'), variant).not.to.equal(look('other'));
      expect(box(bar).height, variant).to.equal(57);
      looks.add(look('now'));
    }
    expect(looks.size).to.equal(4);
  });

  it('has round corners when rounded', async () => {
    const bar = await mountBar('rounded');
    expect(parseFloat(getComputedStyle(part(bar, 'bar')).borderTopLeftRadius)).to.be.above(0);
  });

  it('loses nothing with a 24px root font in a 320px window', async () => {
    document.documentElement.style.fontSize = '24px';
    const bar = await mountBar('style="width: 320px; font-size: 1rem"');
    await openByClick(bar, 'products');
    const boxes = [
      $('docs'),
      toggleOf('products'),
      $('anvils'),
      $('magnets'),
      $('services-page'),
      $('login'),
    ].map(box);
    boxes.forEach(({ top, right }, index) => {
      expect(top).to.be.at.least(boxes[index - 1]?.bottom ?? 0);
      expect(right).to.be.at.most(320);
    });
  });
});
