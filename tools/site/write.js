import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, readBytes } from './html.js';
import { distFiles } from './library.js';
import { generatedFiles } from './pages.js';

const copyOf = (file) => () => readBytes(file);

/** `files` leads from a path under demo/ to a function that gives the content. */
export function writeFiles(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      // dist/ is beside demo/ in the project, and inside it here.
      path.endsWith('.html')
        ? String(content()).replace(/(?<=["'])\.\.\/(?=(\.\.\/)*dist\/)/g, '')
        : content(),
    );
  }
}

/** Writes the site as static files with relative links only, and gives their paths. */
export function writeSite(folder) {
  const files = new Map([
    ...filesIn('demo/')
      .filter((file) => !/^parts\/|^gallery\.json$/.test(file))
      .map((file) => [file, copyOf(`demo/${file}`)]),
    ...distFiles()
      .filter((file) => !/^(lib|types)\/|\.json$/.test(file))
      .map((file) => [`dist/${file}`, copyOf(`dist/${file}`)]),
    ...generatedFiles(),
  ]);
  writeFiles(folder, files);
  return [...files.keys()];
}
