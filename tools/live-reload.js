import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'chokidar';

async function build() {
  const child = spawn(process.execPath, ['tools/build.js'], { stdio: 'inherit' });
  const [code] = await once(child, 'exit');
  return code === 0;
}

/** A dev server plugin that rebuilds when the sources change, and reloads the open pages. */
export function liveReload() {
  let work = Promise.resolve();
  let stale = false;
  let timer;
  let watcher;

  return {
    name: 'live-reload',
    injectWebSocket: true,
    serverStart({ webSockets, logger }) {
      async function refresh() {
        if (stale) {
          stale = false;
          logger.log('Rebuilding…');
          if (!(await build())) return logger.error('The build failed. Save a file to try again.');
          logger.log('Rebuilt.');
        }
        webSockets.sendImport('data:text/javascript,location.reload()');
      }
      watcher = watch(['src', 'styles', 'demo'], {
        ignored: /^src.generated/,
        ignoreInitial: true,
      });
      watcher.on('all', (_, path) => {
        stale ||= !path.startsWith('demo');
        // One save can touch several files.
        clearTimeout(timer);
        timer = setTimeout(() => (work = work.then(refresh)), 100);
      });
    },
    serverStop: () => watcher.close(),
    // A build empties dist/ first, so requests wait for it.
    serve: () => work.then(() => undefined),
  };
}
