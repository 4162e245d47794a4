import { compile } from 'sass';
import { minifyCss } from './minify/css.js';

/** Compiles a Sass file to minified CSS. A warning, such as a deprecation, fails the build. */
export function compileCss(path) {
  const logger = {
    warn(message) {
      throw new Error(`${path}: ${message}`);
    },
  };
  return minifyCss(compile(path, { style: 'compressed', charset: false, logger }).css);
}
