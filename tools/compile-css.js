import { compile } from 'sass';

/** Compiles a Sass file to minified CSS. A warning, such as a deprecation, fails the build. */
export function compileCss(path) {
  const logger = {
    warn(message) {
      throw new Error(`${path}: ${message}`);
    },
  };
  return compile(path, { style: 'compressed', charset: false, logger })
    .css.replace(
      // Sass leaves the values of custom properties as they were written.
      /\s+/g,
      ' ',
    )
    .replace(/([(,:]) | (?=\))/g, '$1');
}
