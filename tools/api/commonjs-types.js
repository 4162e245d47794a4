// The declarations that a CommonJS file gets for each entry.
import { posix } from 'node:path';
import { packageJson } from './entries.js';

// A copy would declare each tag twice in a project with both kinds of file.
const reexport = (declarations) => `\
// @ts-ignore: under \`module: node16\` a CommonJS file may not import a module, but these are only its types.
export * from './${posix.basename(declarations, '.d.ts')}.js';
`;

/** The text of each file, by its path. */
export const commonJsTypes = () =>
  Object.fromEntries(
    Object.values(packageJson.exports)
      .filter((target) => target?.types)
      .map(({ types }) => [types.require, reexport(types.default)]),
  );
