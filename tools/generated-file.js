import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

/** Writes a file that `npm run docs` keeps. With --check, only fails if it is stale. */
export async function writeOrCheck(filepath, content) {
  const text = await format(content, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, text);
  } else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${filepath} is stale. Run "npm run docs" and commit the result.`);
    process.exitCode = 1;
  }
}
