// The browser tests, run against dist/navgrid-all.js in place of the sources.
import config from '../../web-test-runner.config.mjs';
import { bundleMiddleware } from './bundle.js';

export default {
  ...config,
  rootDir: process.cwd(),
  middleware: [...config.middleware, bundleMiddleware],
};
