// Installs the dependencies unless they are all there, so that no npm script needs an earlier step.
import { spawnSync } from 'node:child_process';

const npm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status;

if (npm('ls --depth=0 --include=dev', 'ignore') !== 0) {
  process.exitCode = npm('ci --include=dev --no-audit --no-fund', 'inherit') ?? 1;
}
