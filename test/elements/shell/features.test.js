import {
  expect,
  hover,
  loadPage,
  part,
  settled,
  setViewport,
  takeWarnings,
  until,
} from '../../helpers/index.js';
import { shellOf, WIDE } from './fixtures.js';

describe('a shell without its features', () => {
  it('names the import that each attribute needs, and takes the feature when it comes', async () => {
    await setViewport(WIDE);
    // The npm entries, as a run against the bundle has every feature in each source file's place.
    const { window, document } = await loadPage(`
      <script type="module" src="/dist/lib/elements/shell/index.js"></script>
      <script>load = (name) => import('/dist/lib/elements/shell/features/' + name + '/index.js')</script>
      <body style="margin: 0">${shellOf('resizable peek')}`);
    const shell = document.querySelector('ui-shell');
    expect(takeWarnings().join()).to.match(/features\/resizable.*features\/peek/);
    expect(part(shell, 'resizer')).to.equal(null);

    await window.load('resizable');
    await until(() => part(shell, 'resizer'));
    shell.sidebar = 'mini';
    await window.load('peek');
    await settled(document);
    await hover({ x: 20, y: 400 });
    await until(() => shell.matches(':state(peeking)'));
  });
});
