// A rail that folds and widens, around a menu with a filter or a drilldown.
import '../../../src/all.js';
import {
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  part,
  settled,
  setViewport,
  type,
  until,
} from '../../helpers/index.js';
import { $, link, mountPage } from '../navbar/fixtures.js';

const GROUP = `<ui-subnav id="billing" label="Billing">${link('Rates', 'aria-current="page"')}</ui-subnav>`;
const mountShell = (shell, bar, items = GROUP) =>
  mountPage(`<ui-shell id="shell" breakpoint="never" ${shell}>
    <ui-navbar id="bar" slot="sidebar" vertical ${bar}>${items}</ui-navbar><p>Text</p></ui-shell>`);

async function setSidebar(mode) {
  $('shell').sidebar = mode;
  await settled();
}

beforeEach(() => setViewport(900, 500));

describe('a rail with a filter', () => {
  it('moves no item when it widens, and takes no room for the field if it cannot', async () => {
    await mountShell('sidebar="mini" peek', 'filter', link('One') + link('Two'));
    const { top } = box($('one'));
    await hover($('one'));
    await until(() => isShown(part($('bar'), 'filter')));
    expect(box($('one')).top).to.be.closeTo(top, 2);

    $('shell').peek = false;
    await settled();
    expect(box($('one')).top).to.be.below(top - 30);
  });

  it('does not bring back the groups that a search had opened', async () => {
    await mountShell('', 'filter reveal="none"');
    await click(part($('bar'), 'filter'));
    await type('rat');
    await until(() => $('billing').open);
    await setSidebar('mini');
    await setSidebar('full');
    expect([part($('bar'), 'filter').value, $('billing').open]).to.eql(['', false]);
  });
});

it('reveal="drill" drills once a rail has unfolded', async () => {
  await mountShell('sidebar="mini"', 'drilldown reveal="drill"');
  await setSidebar('full');
  expect(isOnTop($('rates'))).to.equal(true);
});

it('a bar has a search slot and a filter at once', async () => {
  await mountPage(`<ui-navbar id="bar" vertical filter style="width: 16rem">
    <input id="field" slot="search" aria-label="Search">${link('One')}</ui-navbar>`);
  const [search, filter] = [box($('field')), box(part($('bar'), 'filter'))];
  expect(filter.top).to.be.at.least(search.bottom);
  expect(filter.width).to.be.closeTo(search.width, 1);
});
