import '../../../src/elements/pagination/index.js';
import {
  activeElement,
  click,
  expect,
  followedLinks,
  isShown,
  mount,
  part,
  parts,
  recordEvents,
  settled,
  takeWarnings,
} from '../../helpers/index.js';

const numbers = (host) => parts(host, 'page').filter(isShown);

/** A pagination at `page`, of 20, whose list then shrinks. */
async function shrunk(page, pages, attributes = '') {
  const host = await mount(
    `<ui-pagination pages="20" page="${page}" ${attributes}></ui-pagination>`,
  );
  part(host, 'current')?.focus();
  host.pages = pages;
  await settled();
  expect(takeWarnings()).to.have.length(pages ? 1 : 0);
  return host;
}

describe('<ui-pagination> whose pages fall below its page', () => {
  it('keeps focus, and lets the last page be chosen, once', async () => {
    const host = await shrunk(7, 3);
    const events = recordEvents(host, 'ui-page');
    expect([host.page, activeElement().textContent]).to.eql([7, '3']);
    await click(numbers(host).at(-1));
    await click(numbers(host).at(-1));
    expect([host.page, events.map(({ detail }) => detail.page)]).to.eql([3, [3]]);
  });

  it('shows an only page until it is chosen', async () => {
    const host = await shrunk(8, 1);
    expect(numbers(host).map((node) => node.textContent)).to.eql(['1']);
    await click(numbers(host)[0]);
    await settled();
    expect([host.page, numbers(host).length]).to.eql([1, 0]);
  });

  it('follows the link to the last page', async () => {
    const host = await shrunk(9, 2, 'href="/list?page={page}"');
    await click(numbers(host).at(-1));
    expect(followedLinks()).to.eql([`${location.origin}/list?page=2`]);
  });

  for (const pages of [1, 4]) {
    it(`leads back to page ${pages} by Previous, when it is simple`, async () => {
      const host = await shrunk(10, pages, 'simple');
      await click(part(host, 'previous'));
      expect(host.page).to.equal(pages);
    });
  }

  it('shows nothing with no pages, and its page when they return', async () => {
    const host = await shrunk(11, 0);
    expect(isShown(part(host, 'previous'))).to.equal(false);
    host.pages = 20;
    await settled();
    expect(part(host, 'current').textContent).to.equal('11');
  });
});
