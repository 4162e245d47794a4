import { readFileSync } from 'node:fs';
import { gzipped, measureSizes } from '../../tools/sizes.js';
import { BOOTSTRAP, bundlePeer, imports } from '../sides.js';

const bundled = async (code) => gzipped(await bundlePeer(code, true));
const stylesheet = (name) => gzipped(readFileSync(`.${BOOTSTRAP}/css/${name}.min.css`));

export async function size() {
  console.table({
    ...(await measureSizes()),
    'Bootstrap: dropdown, collapse and Popper': await bundled(imports.bootstrapMenus),
    'Bootstrap: bootstrap.min.css': stylesheet('bootstrap'),
    'Bootstrap: bootstrap-grid.min.css': stylesheet('bootstrap-grid'),
    'Carbon: shell and grid': await bundled(imports.carbonShell + imports.carbonGrid),
    'Ionic: grid': await bundled(imports.ionicGrid),
  });
}
