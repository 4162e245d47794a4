// Installs the dependencies of some folders, by default the project's, unless they are all there. So no
// npm script needs an earlier step.
import { spawnSync } from 'node:child_process';

const folders = process.argv.slice(2);

for (const cwd of folders.length ? folders : ['.']) {
  const npm = (command, stdio) => spawnSync(`npm ${command}`, { cwd, shell: true, stdio }).status;
  if (npm('ls --depth=0 --include=dev', 'ignore') === 0) continue;
  if (npm('ci --include=dev --no-audit --no-fund', 'inherit') !== 0) process.exit(1);
}
