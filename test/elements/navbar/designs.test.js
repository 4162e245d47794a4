// What a designed header needs of the bar and its panels.
import {
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  hover,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  setViewport,
  until,
  activeElement,
} from '../../helpers/index.js';
import { $, link, links, mountBar, mountPage, panelOf, toggleOf } from './fixtures.js';

const ICON =
  '<svg id="icon" viewBox="0 0 8 8" aria-hidden="true"><circle cx="4" cy="4" r="4"/></svg>';
const menu = (content = links(3, ''), attributes = '') =>
  `<ui-subnav id="menu" label="Menu" ${attributes}>${content}</ui-subnav>`;

function textBox(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}
const middle = ({ top, bottom }) => (top + bottom) / 2;
const centre = ({ left, right }) => (left + right) / 2;

async function open(attributes, content) {
  await mountBar(`trigger="click" ${attributes}`, content);
  await click(toggleOf('menu'));
  await settled();
}

beforeEach(() => setViewport(1000, 600));

describe("a panel's place", () => {
  const gap = () => box(panelOf('menu')).top - box($('bar')).bottom;

  it('is 4px under its toggle, but under the edge of a rounded bar', async () => {
    await open('', menu());
    expect(box(panelOf('menu')).top).to.be.closeTo(box(toggleOf('menu')).bottom + 4, 0.5);
    $('bar').rounded = true;
    await settled();
    dispatchEvent(new Event('resize'));
    expect(gap()).to.be.closeTo(4, 0.5);
  });

  for (const [offset, pixels] of [
    ['1rem', 16],
    ['0', 0],
  ]) {
    for (const mega of ['', 'mega="full"']) {
      it(`is --nv-subnav-offset: ${offset} from the bar ${mega}`, async () => {
        await open(`size="lg" style="--nv-subnav-offset: ${offset}"`, menu(undefined, mega));
        expect(gap()).to.be.closeTo(pixels, 0.5);
      });
    }
  }

  it('keeps that distance above a bottom bar', async () => {
    await open('position="fixed" edge="bottom" style="--nv-subnav-offset: 12px"', menu());
    expect(box(part($('bar'), 'bar')).top - box(panelOf('menu')).bottom).to.be.closeTo(12, 0.5);
  });

  it('lets the pointer cross the offset', async () => {
    await mountBar('close-delay="0" style="--nv-subnav-offset: 30px"', menu());
    await hover(toggleOf('menu'));
    await until(() => $('menu').open);
    await settled();
    const { x, width } = box(toggleOf('menu'));
    for (let y = box(toggleOf('menu')).bottom + 2; y < box(panelOf('menu')).top; y += 8) {
      expect(document.elementFromPoint(x + width / 2, y)).to.equal($('menu'));
    }
  });

  it('ends in the viewport with an offset and a margin', async () => {
    await addStyles('#menu::part(panel) { margin: 20px }');
    await open('justify="end" style="--nv-subnav-offset: 24px"', menu(links(40, '')));
    const { bottom, right } = box(panelOf('menu'));
    expect(bottom).to.be.closeTo(600 - 8 - 20, 1);
    expect(right).to.be.at.most(document.documentElement.clientWidth - 28);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`is centred by placement="center", room allowing, in ${dir}`, async () => {
      await open(
        `dir="${dir}"`,
        links(3).replaceAll('id=', 'data-id=') + menu(undefined, 'placement="center"'),
      );
      expect(centre(box(panelOf('menu')))).to.be.closeTo(centre(box(toggleOf('menu'))), 1);
      for (const item of $('bar').querySelectorAll(':scope > a')) item.remove();
      await settled();
      dispatchEvent(new Event('resize'));
      const { left, right } = box(panelOf('menu'));
      expect(Math.min(left, document.documentElement.clientWidth - right)).to.be.closeTo(8, 1);
    });
  }
});

describe('a pill radius', () => {
  const radiusOf = (element) => parseFloat(getComputedStyle(element).borderTopLeftRadius);

  it('rounds the bar fully, and leaves the text of a panel whole', async () => {
    await open('rounded style="--nv-base-radius: 999px"', menu(links(8, '')));
    expect(radiusOf(part($('bar'), 'bar'))).to.be.at.least(box($('bar')).height / 2);
    const { left, top } = textBox($('item-1'));
    expect(document.elementFromPoint(left + 1, top + 1)).to.equal($('item-1'));
  });

  it('makes no oval of a bar whose menu is open', async () => {
    await mountBar(
      'rounded breakpoint="always" open style="--nv-base-radius: 999px"',
      links(8, ''),
    );
    expect(radiusOf(part($('bar'), 'bar'))).to.be.below(40);
  });
});

describe('an icon', () => {
  const described = (icon) =>
    menu(`<a href="#a">${icon} <span id="label">Payments</span>
      <span id="more" class="nv-description">Cards, wallets and transfers, in every currency that your customers use</span></a>`);
  const text = () => ({ top: textBox($('label')).top, bottom: textBox($('more')).bottom });

  it('of the usual size is level with the label', async () => {
    await open('', described(ICON));
    expect(middle(box($('icon')))).to.be.closeTo(middle(textBox($('label'))), 1.5);
  });

  it('that is taller than a line is centred on the label and the description', async () => {
    await open('style="--nv-icon-height: 40px"', described(ICON));
    expect(middle(box($('icon')))).to.be.closeTo(middle(text()), 2);
  });

  it('in a tile is centred too', async () => {
    await addStyles('.tile { display: grid; place-content: center; width: 40px; height: 40px }');
    await open('', described(`<span class="nv-icon tile">${ICON}</span>`));
    expect(middle(box($('icon')))).to.be.closeTo(middle(text()), 2);
    expect(middle(box($('icon')))).to.be.closeTo(middle(box($('icon').parentElement)), 0.1);
  });

  it('in a box with no size stays level with the label', async () => {
    await open('', described(`<span class="nv-icon">${ICON}</span>`));
    $('more').textContent = 'Cards';
    expect(middle(box($('icon')))).to.be.closeTo(middle(textBox($('label'))), 1.5);
  });

  it('from a sprite is square, and a wide one keeps its shape', async () => {
    await mountBar(
      'vertical',
      `<a href="#a"><svg id="sprite"><use href="#x"/></svg> One</a>
      <a href="#b"><svg id="wide" viewBox="0 0 20 10"></svg> Two</a>`,
    );
    expect([box($('sprite')).width, box($('wide')).width]).to.eql([20, 40]);
  });

  it("has a subnav's --nv-icon-height when that opens in place", async () => {
    await mountBar(
      'vertical',
      menu(`<a href="#a">${ICON} One</a>`, 'open style="--nv-icon-height: 32px"'),
    );
    expect(box($('icon')).height).to.equal(32);
  });

  for (const [where, attributes, content] of [
    ['a row', '', `<a href="#a">${ICON} <span id="label">One</span></a>`],
    ['a column', 'vertical', `<a href="#a">${ICON} <span id="label">One</span></a>`],
    [
      'a toggle',
      '',
      `<ui-subnav>${ICON.replace('<svg', '<svg slot="label"')}<span id="label" slot="label">One</span></ui-subnav>`,
    ],
  ]) {
    it(`is --nv-icon-gap from its label in ${where}`, async () => {
      await mountBar(`${attributes} style="--nv-icon-gap: 20px"`, content);
      expect(textBox($('label')).left - box($('icon')).right).to.be.closeTo(20, 1);
    });
  }
});

describe('nv-plain', () => {
  const SENTENCE = `<p class="nv-plain">Not sure? ${link('Sales')} can help.</p>`;

  it('leaves a link in a sentence, which the arrows skip and whose click closes the menu', async () => {
    await open('', menu(link('First') + SENTENCE + link('Last'), 'mega'));
    const { display, paddingLeft, textDecorationLine } = getComputedStyle($('sales'));
    expect([display, paddingLeft, textDecorationLine]).to.eql(['inline', '0px', 'underline']);
    expect(getComputedStyle($('last')).display).to.equal('block');
    $('first').focus();
    await press('ArrowDown');
    expect(activeElement()).to.equal($('last'));
    await click($('sales'));
    await until(() => !$('menu').open);
  });

  it('leaves a button of the bar its own look, and its menu open', async () => {
    await open('', menu('<button id="own" class="nv-plain">Apply</button>'));
    expect(getComputedStyle($('own')).borderTopWidth).not.to.equal('0px');
    await click($('own'));
    await settled();
    expect($('menu').open).to.equal(true);
  });
});

describe('the search slot', () => {
  const FIELD = '<input id="field" type="search" aria-label="Search">';
  const header = (search) =>
    `${link('Acme', 'slot="brand"')}${search}${links(3)}${link('Cart', 'slot="actions"')}`;
  const FORM = header(`<form slot="search" role="search">${FIELD}</form>`);

  for (const layout of ['row', 'two-rows']) {
    for (const [kind, content] of Object.entries({
      form: FORM,
      'lone field': header(FIELD.replace('<input', '<input slot="search"')),
    })) {
      it(`grows to --nv-search-width, with a ${kind} in layout="${layout}"`, async () => {
        await mountBar(`layout="${layout}" style="--nv-search-width: 400px"`, content);
        expect(box($('field')).width).to.be.closeTo(400, 1);
        expect(middle(box($('field')))).to.be.closeTo(middle(box($('acme'))), 1);
      });
    }
  }

  it('gives way down to 12rem before the bar collapses, and comes back at the same width', async () => {
    await mountBar('', FORM);
    const resize = async (width) => {
      $('bar').style.width = `${width}px`;
      await settled();
      return $('bar').collapsed;
    };
    let width = 720;
    while (!(await resize(width - 10))) width -= 10;
    expect(await resize(width)).to.equal(false);
    expect(box($('field')).width).to.be.within(191, 203);
  });

  it('is a row of its own on a phone, which Tab reaches last and the offset counts', async () => {
    await setViewport(390, 600);
    await mountBar('position="sticky" breakpoint="md"', FORM);
    const field = box($('field'));
    expect(field.top).to.be.at.least(box($('acme')).bottom);
    expect(field.width).to.be.closeTo(box($('bar')).width - 32, 1);
    expect(parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop)).to.be.closeTo(
      box($('bar')).height,
      1,
    );
    toggleOf('bar').focus();
    await press('Tab');
    expect(activeElement()).to.equal($('field'));
    await expectAccessible($('bar'));
  });

  it('keeps focus when the bar collapses', async () => {
    await mountBar('breakpoint="md"', FORM);
    await click($('field'));
    await setViewport(390, 600);
    await until(() => $('bar').collapsed);
    expect(activeElement()).to.equal($('field'));
  });
});

describe('hide and show on a bar', () => {
  it('follow the width, and a hidden bar claims no offset', async () => {
    await mountPage(`<ui-navbar id="wide" position="sticky" hide="below-md">${link('One')}</ui-navbar>
      <ui-navbar id="narrow" position="fixed" size="lg" show="below-md">${link('Two')}</ui-navbar><p style="height: 200vh"></p>`);
    const offset = () => getComputedStyle(document.documentElement).scrollPaddingTop;
    expect([isShown($('one')), isShown($('two')), offset()]).to.eql([true, false, '57px']);
    await setViewport(400, 600);
    await settled();
    expect([isShown($('one')), isShown($('two')), offset()]).to.eql([false, true, '74px']);
    $('wide').hide = null;
    await settled();
    expect(isShown($('one'))).to.equal(true);
  });
});

describe("a pinned bar's own inset", () => {
  for (const position of ['sticky', 'fixed']) {
    it(`holds a ${position} bar there, counts in the offset, and lets it leave the screen`, async () => {
      await addStyles('#bar { top: 16px }');
      await mountBar(`position="${position}" rounded hide-on-scroll`, links(2));
      const bar = part($('bar'), 'bar');
      const offset = () => parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
      expect([box(bar).top, offset()]).to.eql([16, 16 + box(bar).height]);
      dispatchEvent(new Event('resize'));
      expect(offset()).to.equal(16 + box(bar).height);
      for (const top of [200, 400]) {
        scrollTo(0, top);
        await settled();
      }
      await until(() => box(bar).bottom <= 0);
    });
  }
});

describe('two rows', () => {
  for (const variant of ['plain', 'underline', 'pills', 'tabs']) {
    it(`line the first label up with the brand, as ${variant}`, async () => {
      await mountBar(
        `layout="two-rows" container variant="${variant}"`,
        link('Acme', 'slot="brand"') + links(2, ''),
      );
      expect(textBox($('item-1')).left).to.be.closeTo(textBox($('acme')).left, 1);
      expect(isOnTop($('item-1'))).to.equal(true);
    });
  }
});

for (const attributes of ['underline', 'tabs'].flatMap((variant) => [
  `variant="${variant}"`,
  `variant="${variant}" vertical`,
])) {
  for (const current of ['parent', 'child']) {
    it(`a row with a parent link has one mark for its current ${current}: ${attributes}`, async () => {
      await mountBar(
        `${attributes} reveal="none"`,
        `<ui-subnav id="menu">${link('Parent', 'slot="label"')}${link('Child')}</ui-subnav>
        ${link('Whole', 'aria-current="page"')}`,
      );
      $(current).setAttribute('aria-current', 'page');
      await settled();
      const halves = [$('parent'), toggleOf('menu')];
      const mark = getComputedStyle(toggleOf('menu').parentElement, '::after').boxShadow;
      expect(mark)
        .to.equal(getComputedStyle($('whole')).boxShadow)
        .and.not.equal('none');
      expect(halves.map((half) => getComputedStyle(half).boxShadow)).to.eql(['none', 'none']);
      expect(halves.map((half) => isOnTop(half))).to.eql([true, true]);
    });
  }
}
