// The browser tests, run against dist/auto/navgrid.js in place of the sources.
import config from '../../web-test-runner.config.mjs';
import { loaderMiddleware } from './bundle.js';

export default {
  ...config,
  rootDir: process.cwd(),
  middleware: [...config.middleware, loaderMiddleware],
};
