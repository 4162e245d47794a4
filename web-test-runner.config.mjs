import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { freePort } from './tools/free-port.js';
import { LOOPBACK } from './tools/loopback.js';
import { buildPerBrowserMiddleware } from './tools/test-runner/bundle.js';
import { commandsPlugin } from './tools/test-runner/commands.js';
import { countsReporter } from './tools/test-runner/counts.js';
import { launchersFor } from './tools/test-runner/launchers.js';
import { librariesMiddleware } from './tools/test-runner/libraries.js';
import { pagesMiddleware } from './tools/test-runner/pages.js';
import { sourcesPlugin } from './tools/test-runner/sources.js';

export default {
  files: [
    'test/**/*.test.js',
    '!test/{node,package,frameworks,stacks,orca}/**',
    '!**/node_modules/**',
  ],
  browsers: await launchersFor(process.env.BROWSERS || 'chromium'),
  // In each browser, focus and the pointer belong to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 3,
  hostname: LOOPBACK,
  port: await freePort(),
  // Without "development", so that Lit's production build is the one tested.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  middleware: [
    pagesMiddleware,
    librariesMiddleware,
    ...(process.env.BUILD_PER_BROWSER ? [buildPerBrowserMiddleware] : []),
  ],
  plugins: [
    sourcesPlugin,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    commandsPlugin,
  ],
  reporters: [defaultReporter(), countsReporter],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000, retries: Number(process.env.RETRIES ?? 0) } },
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <title>navgrid tests</title>
        <link rel="icon" href="data:,">
        <style>body { margin: 0; font-family: sans-serif }</style>
        <script type="module">
          import "${testFramework}";
          import "/tools/test-runner/grep.js?words=${encodeURIComponent(process.env.GREP ?? '')}";
        </script>
      </head>
      <body></body>
    </html>`,
};
