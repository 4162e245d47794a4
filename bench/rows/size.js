import { readFileSync } from 'node:fs';
import { brotlied, gzipped, measureSizes } from '../../tools/sizes.js';
import { BOOTSTRAP, bundlePeer, imports } from '../sides.js';

const ofBootstrap = (file) => readFileSync(`.${BOOTSTRAP}/${file}`);

export async function size() {
  const [gzip, brotli] = [await measureSizes(gzipped), await measureSizes(brotlied)];
  const peers = {
    'Bootstrap: bootstrap.bundle.min.js': ofBootstrap('js/bootstrap.bundle.min.js'),
    'Bootstrap: dropdown, collapse and Popper': await bundlePeer(imports.bootstrapMenus, true),
    'Bootstrap: bootstrap.min.css': ofBootstrap('css/bootstrap.min.css'),
    'Bootstrap: bootstrap-grid.min.css': ofBootstrap('css/bootstrap-grid.min.css'),
    'Carbon: shell and grid': await bundlePeer(imports.carbonShell + imports.carbonGrid, true),
    'Ionic: grid': await bundlePeer(imports.ionicGrid, true),
  };
  for (const [name, text] of Object.entries(peers)) {
    [gzip[name], brotli[name]] = [gzipped(text), brotlied(text)];
  }
  const rows = Object.keys(gzip).map((name) => [name, { gzip: gzip[name], Brotli: brotli[name] }]);
  console.table(Object.fromEntries(rows));
}
