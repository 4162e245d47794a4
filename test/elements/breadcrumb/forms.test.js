// The forms in which plug-ins and frameworks print a breadcrumb's steps.
import '../../../src/all.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  expect,
  expectAccessible,
  followedLinks,
  isOnTop,
  isShown,
  mount,
  part,
  settled,
  until,
} from '../../helpers/index.js';

const NAMES = ['Home', 'Library', 'Novels', 'Russian'];
const link = (name) =>
  `<a data-step itemprop="item" href="/${name}"><span itemprop="name">${name}</span></a>`;
const entry = (tag, inside) =>
  `<${tag} itemprop="itemListElement" itemscope>${inside}<meta itemprop="position" content="1"></${tag}>`;
const LAST = '<span data-step itemprop="name">Oblomov</span>';
const entries = (tag, between = '') =>
  [
    ...NAMES.map((name) => entry(tag, link(name))),
    entry(tag, LAST).replace('itemscope', 'itemscope aria-current="page"'),
  ].join(between);

const PLAIN = `${NAMES.map(link).join('')}<span aria-current="page">${LAST}</span>`;
const FORMS = {
  'wrappers with microdata': entries('span'),
  'those with separators between them': entries('span', ' &gt; '),
  'an ordered list': `<ol itemscope>${entries('li')}</ol>`,
  "an unordered list with a theme's styles": `<ul class="crumbs">${entries('li')}</ul>`,
  'a wrapper with no box': `<div style="display: contents">${PLAIN}</div>`,
  'a link and then a list': `${link('Home')}<ol>${entries('li').replace(/^.*?<\/li>/, '')}</ol>`,
};

/** Where each step's text is, and its colour. Nothing for one that is folded. */
const lookOf = (crumb) =>
  [...crumb.querySelectorAll('[data-step]')].map((step) => {
    if (!isShown(step)) return '';
    const text = new Range();
    text.selectNodeContents(step.querySelector('span') ?? step);
    const { left, top } = text.getBoundingClientRect();
    const { color, textDecorationLine } = getComputedStyle(step);
    return `${Math.round(left - box(crumb).left)} ${Math.round(top - box(crumb).top)} ${color} ${textDecorationLine}`;
  });

for (const [form, markup] of Object.entries(FORMS)) {
  describe(`a breadcrumb written as ${form}`, () => {
    async function mountBoth(width) {
      await addStyles(`ui-breadcrumb { margin: 0 20px; width: ${width}px }
        .crumbs { display: flex; padding: 9px } li { margin: 5px } a { color: red }`);
      return [
        await mount(`<ui-breadcrumb label="Plain">${PLAIN}</ui-breadcrumb>`),
        await mount(`<ui-breadcrumb>${markup}</ui-breadcrumb>`),
      ];
    }

    it('looks and folds as plain steps do, and its markup stays as it is', async () => {
      const [plain, crumb] = await mountBoth(600);
      const shown = [];
      for (const width of [600, 310, 200, 600]) {
        for (const each of [plain, crumb]) each.style.width = `${width}px`;
        await settled();
        expect(lookOf(crumb), `at ${width}px`).to.eql(lookOf(plain));
        expect(box(crumb).height).to.equal(box(plain).height);
        shown.push(lookOf(crumb).filter(Boolean).length);
      }
      expect(shown).to.eql([5, 3, 2, 5]);
      expect(crumb.innerHTML).to.equal(
        Object.assign(document.createElement('div'), { innerHTML: markup }).innerHTML,
      );
      await expectAccessible();
    });

    it("hands focus to the button, whose panel leads to the page's own links", async () => {
      const [, crumb] = await mountBoth(600);
      const library = crumb.querySelector('[href="/Library"]');
      const clicks = [];
      library.addEventListener('click', (event) => clicks.push(event));
      library.focus();
      crumb.style.width = '200px';
      await settled();
      expect(activeElement() === part(crumb, 'more')).to.equal(true);

      await click(part(crumb, 'more'));
      await settled();
      const inPanel = [library, ...crumb.shadowRoot.querySelectorAll('a')].find(isShown);
      expect([inPanel.textContent, isOnTop(inPanel)]).to.eql(['Library', true]);
      await click(inPanel);
      await until(() => !isShown(inPanel), 'the panel to close');
      expect([clicks.length, followedLinks()]).to.eql([1, [library.href]]);
    });
  });
}
