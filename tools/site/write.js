import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { project } from './html.js';
import { generatedFiles } from './pages.js';

const filesIn = (folder) =>
  readdirSync(new URL(folder, project), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => statSync(new URL(folder + file, project)).isFile());

const copyOf = (file) => () => readFileSync(new URL(file, project));

/** Writes the site as static files with relative links only, and gives their paths. */
export function writeSite(folder) {
  const files = new Map([
    ...filesIn('demo/')
      .filter((file) => !/^parts\/|^gallery\.json$|(^|\/)\./.test(file))
      .map((file) => [file, copyOf(`demo/${file}`)]),
    ...filesIn('dist/')
      .filter((file) => /^(navgrid|themes\/)/.test(file))
      .map((file) => [`dist/${file}`, copyOf(`dist/${file}`)]),
    ...generatedFiles(),
  ]);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      // dist/ is beside demo/ in the project, and inside it here.
      path.endsWith('.html')
        ? String(content()).replace(/(?<= (?:href|src)=")\.\.\/(?=(\.\.\/)*dist\/)/g, '')
        : content(),
    );
  }
  return [...files.keys()];
}
