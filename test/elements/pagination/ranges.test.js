import '../../../src/elements/pagination/index.js';
import {
  box,
  click,
  expect,
  loadPage,
  mount,
  part,
  parts,
  settled,
  takeWarnings,
} from '../../helpers/index.js';

const pager = (attributes) => mount(`<ui-pagination ${attributes}></ui-pagination>`);
const shown = (host) =>
  [...host.shadowRoot.querySelectorAll('[part~=page], [part~=gap]')]
    .map((node) => node.textContent)
    .join(' ');

describe('the numbers of a pagination', () => {
  for (const [attributes, expected] of [
    ['pages="40" page="20" siblings="1"', '1 … 19 20 21 … 40'],
    ['pages="40" page="1" siblings="1"', '1 2 … 40'],
    ['pages="40" page="4" siblings="1"', '1 2 3 4 5 … 40'],
    ['pages="40" page="20" siblings="0"', '1 … 20 … 40'],
    ['pages="40" page="20" siblings="9" style="width: 140px"', '20'],
    ['open-ended', '1 …'],
    ['open-ended page="3"', '1 2 3 …'],
    ['open-ended page="3" pages="5"', '1 2 3 4 5 …'],
    ['open-ended page="30" pages="5" siblings="1"', '1 … 29 30 …'],
    ['open-ended page="20" pages="40" siblings="1"', '1 … 19 20 21 … 40 …'],
    ['open-ended page="3" simple', ''],
  ]) {
    it(`are "${expected}" with ${attributes}`, async () => {
      expect(shown(await pager(attributes))).to.equal(expected);
    });
  }

  it('with siblings take only the room they need, and leave Next in place', async () => {
    const host = await pager('pages="12" siblings="1" justify="center"');
    const { left, right } = box(part(host, 'next'));
    expect(right).to.be.below(box(host).right - 50);
    while (host.page < 12) {
      await click(part(host, 'next'));
      await settled();
      expect(box(part(host, 'next')).left).to.be.closeTo(left, 1);
    }
  });

  it('with no known end fit a narrow box, and go on', async () => {
    const host = await pager('open-ended page="999" style="width: 280px"');
    await click(part(host, 'next'));
    await settled();
    expect([host.page, shown(host).endsWith('1,000 …')]).to.eql([1000, true]);
    expect(box(part(host, 'next')).right).to.be.at.most(box(host).right);
  });

  it('with no known end have their height before the script', async () => {
    const { document } = await loadPage(
      '<link rel="stylesheet" href="/dist/navgrid.css"><ui-pagination open-ended></ui-pagination>',
    );
    expect(box(document.querySelector('ui-pagination')).height).to.equal(
      box(await pager('open-ended')).height,
    );
  });

  it('ignore what cannot be read, with a warning', async () => {
    const host = await pager(
      'pages="5" siblings="-1" href="/{page}" first-href=" JavaScript:void 0"',
    );
    expect([shown(host), part(host, 'page').pathname]).to.eql(['1 2 3 4 5', '/1']);
    expect(takeWarnings().join()).to.match(/siblings="-1".*first-href=/);
    expect(shown(await pager('open-ended page="x"'))).to.equal('1 …');
    expect(takeWarnings().join()).to.include('page="x". Accepted: a whole number from 1.');
  });
});

describe('first-href', () => {
  it('is the address of every control that leads to page 1', async () => {
    const host = await pager('pages="3" page="2" href="/blog/page/{page}/" first-href="/blog/"');
    const addresses = () =>
      ['previous', 'page'].flatMap((name) => parts(host, name)).map((link) => link.pathname);
    expect(addresses()).to.eql(['/blog/', '/blog/', '/blog/page/2/', '/blog/page/3/']);
    host.removeAttribute('first-href');
    await settled();
    expect(addresses()[0]).to.equal('/blog/page/1/');
  });

  it('changes the page where it is an empty fragment', async () => {
    const host = await pager('pages="3" page="2" href="#page-{page}" first-href="#"');
    await click(part(host, 'previous'));
    expect(host.page).to.equal(1);
  });
});
