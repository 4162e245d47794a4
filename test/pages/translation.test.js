import '../../src/all.js';
import {
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  part,
  parts,
  press,
  settled,
  until,
} from '../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountBar,
  mountPage,
  openByClick,
  openIds,
  SITE,
} from '../elements/navbar/fixtures.js';
import { mountAt, shellOf, WIDE } from '../elements/shell/fixtures.js';

function elementsIn(root) {
  return [...root.querySelectorAll(':not(style, svg *)')].flatMap((node) => [
    node,
    ...(node.shadowRoot ? elementsIn(node.shadowRoot) : []),
  ]);
}

/** Does as Chrome does: puts each text in two <font> elements, and rewrites `aria-label`. */
async function translate(reword) {
  for (const node of elementsIn(document.body)) {
    if (node.ariaLabel) node.ariaLabel = reword(node.ariaLabel);
    for (const text of [...node.childNodes]) {
      if (text.nodeType !== Node.TEXT_NODE || !text.data.trim()) continue;
      const [outer, inner] = [0, 1].map(() => document.createElement('font'));
      outer.style.verticalAlign = inner.style.verticalAlign = 'inherit';
      outer.appendChild(inner).append(reword(text.data));
      text.replaceWith(outer);
    }
  }
  document.documentElement.lang = 'fr';
  await settled();
}

const shout = (text) => text.toUpperCase();

/** Where each word that can be seen is drawn. */
function words() {
  return elementsIn(document.body).flatMap((node) =>
    [...node.childNodes].flatMap((text) => {
      const word = text.nodeType === Node.TEXT_NODE && /\S+/.exec(text.data);
      if (!word) return [];
      const range = new Range();
      range.setStart(text, word.index);
      range.setEnd(text, word.index + word[0].length);
      const { left, top, width } = range.getBoundingClientRect();
      return width > 2 ? `${word[0]} at ${Math.round(left)}, ${Math.round(top)}` : [];
    }),
  );
}

describe('a translator', () => {
  for (const [name, mountIt] of [
    ['a bar', () => mountBar()],
    ['a full sidebar', () => mountAt(WIDE, shellOf())],
    ['a compact sidebar', () => mountAt(WIDE, shellOf('sidebar="compact"'))],
    ['a mini sidebar', () => mountAt(WIDE, shellOf('sidebar="mini"'))],
    ['a pagination', () => mountPage('<ui-pagination pages="40" page="20"></ui-pagination>')],
  ]) {
    it(`that keeps the words moves none of them in ${name}`, async () => {
      await mountIt();
      const before = words();
      await translate((text) => text);
      expect(before).not.to.eql([]);
      expect(words()).to.have.members(before);
    });
  }

  it('leaves bare text in a bar shown, and in its place', async () => {
    const bar = await mountBar('', `${link('Docs')} Hello ${link('Help')}`);
    await translate(shout);
    const { left } = box(bar.querySelector(':scope > font'));
    expect(left).to.be.within(box($('docs')).right, box($('help')).left);
  });

  it('leaves a panel open, and focus in it', async () => {
    await mountBar('trigger="click"');
    await openByClick('products');
    await press('ArrowDown');
    await translate(shout);
    expect([openIds(), focusName()]).to.eql([['products'], 'anvils']);
    await click($('magnets').querySelector('font font'));
    await until(() => !openIds().length);
  });

  it('has its words kept in a bar, until the page gives a new label', async () => {
    const bar = await mountBar('overflow="more" trigger="click"', SITE + links(9));
    await translate(shout);
    bar.size = 'sm';
    bar.insertAdjacentHTML('beforeend', link('New'));
    $('products').insertAdjacentHTML('beforeend', link('Newer'));
    await settled();
    const texts = () =>
      [part($('products'), 'toggle'), part(bar, 'more')].map((it) => it.textContent);
    expect(texts()).to.eql(['PRODUCTS', 'MORE']);
    expect([part(bar, 'bar').ariaLabel, part($('services'), 'toggle').ariaLabel]).to.eql([
      'MAIN',
      'SERVICES PAGE',
    ]);

    $('products').label = 'Goods';
    Object.assign(bar, { moreLabel: 'Rest', label: 'Site' });
    await settled();
    expect([...texts(), part(bar, 'bar').ariaLabel]).to.eql(['Goods', 'Rest', 'Site']);
  });

  it('has its words kept in a pagination, whose numbers still work', async () => {
    const pager = await mountPage('<ui-pagination pages="4"></ui-pagination>');
    await translate(shout);
    await click(parts(pager, 'page')[2].querySelector('font font'));
    await settled();
    const next = part(pager, 'next');
    expect([pager.page, next.textContent, next.ariaLabel]).to.eql([3, 'NEXT', 'NEXT']);
    expect(part(pager, 'current').ariaLabel).to.equal('PAGE 3');
  });

  it('has its words kept in a shell, and shown beside a mini sidebar', async () => {
    const shell = await mountAt(WIDE, shellOf());
    await translate(shout);
    shell.sidebar = 'mini';
    await settled();
    await hover($('group'));
    await hover($('bare'));
    await until(() => part(shell, 'tooltip').textContent === 'HOME PAGE');
    expect([part(shell, 'skip').textContent, part(shell, 'aside').ariaLabel]).to.eql([
      'SKIP TO CONTENT',
      'DETAILS',
    ]);
  });

  it("collapses a bar by lengthening a subnav's label", async () => {
    const bar = await mountBar();
    await translate((text) => (text === 'Products' ? text.repeat(12) : text));
    await until(() => bar.collapsed);
  });

  it('moves items under More by lengthening its label', async () => {
    const bar = await mountBar('overflow="more"', links(9));
    expect(isShown($('item-6'))).to.equal(true);
    await translate((text) => (text === 'More' ? text.repeat(8) : text));
    await until(() => !isShown($('item-6')) && isOnTop(part(bar, 'more')));
    expect(box(part(bar, 'more')).right).to.be.at.most(box(bar).right);
  });
});
