import { liveReload } from './tools/live-reload.js';
import { LOOPBACK } from './tools/loopback.js';
import { readableDist } from './tools/readable-dist.js';
import { sitePages } from './tools/site/pages.js';

const startAtDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

export default {
  hostname: LOOPBACK,
  port: Number(process.env.PORT) || undefined,
  clearTerminalOnReload: false,
  middleware: [startAtDemo],
  plugins: [liveReload(), readableDist(), sitePages()],
};
