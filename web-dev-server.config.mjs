import { liveReload } from './tools/live-reload.js';
import { loopbackOnly } from './tools/loopback-only.js';
import { sitePages } from './tools/site/pages.js';

const startAtDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

export default {
  port: Number(process.env.PORT) || undefined,
  clearTerminalOnReload: false,
  middleware: [loopbackOnly, startAtDemo],
  plugins: [liveReload(), sitePages()],
};
