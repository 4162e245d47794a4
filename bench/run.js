// npm run bench -- [row…] [--runs N]. docs/performance.md gives the method.
import { spawnSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { openLab } from './lab.js';
import { drag } from './rows/drag.js';
import { filter } from './rows/filter.js';
import { mount, resize } from './rows/grid.js';
import { guests } from './rows/guests.js';
import { morph, tabs } from './rows/headers.js';
import { open } from './rows/open.js';
import { counts, shell, startUp } from './rows/page.js';
import { scale } from './rows/scale.js';
import { scroll } from './rows/scroll.js';
import { sideMenu } from './rows/side-menu.js';
import { size } from './rows/size.js';
import { still } from './rows/still.js';
import { visit } from './rows/visit.js';

const rows = {
  size,
  visit,
  'start-up': startUp,
  counts,
  shell,
  mount,
  resize,
  scale,
  'side-menu': sideMenu,
  filter,
  open,
  morph,
  tabs,
  guests,
  still,
  scroll,
  drag,
};

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function installPeers() {
  const npm = (command, stdio) =>
    spawnSync(`npm ${command}`, { cwd: 'bench', shell: true, stdio }).status;
  if (npm('ls --depth=0', 'ignore') === 0) return;
  if (npm('ci --ignore-scripts --no-audit --no-fund', 'inherit') !== 0) process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '15' } },
});
if (!/^[1-9]\d*$/.test(values.runs)) refuse(`--runs takes a whole number, not "${values.runs}".`);
for (const name of positionals) {
  if (!Object.hasOwn(rows, name))
    refuse(`No row "${name}". Rows: ${Object.keys(rows).join(', ')}.`);
}

installPeers();
const lab = await openLab(Number(values.runs));
try {
  const load = loadavg()[0].toFixed(1);
  console.log(`${lab.version}; ${cpus().length} × ${cpus()[0].model}; load ${load}`);
  console.log(`Medians of ${values.runs} runs, with the quartiles in brackets.`);
  for (const name of positionals.length ? positionals : Object.keys(rows)) {
    console.log(`\n== ${name}`);
    await rows[name](lab);
    await lab.closeTabs();
  }
} finally {
  await lab.close();
}
