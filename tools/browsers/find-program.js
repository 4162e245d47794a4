import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The paths of those of these programs that are on PATH. */
export const programsOnPath = (names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .filter(existsSync);

/** The path of the first of these programs on PATH. Without one, it throws with the advice. */
export function findProgram(names, advice) {
  const [found] = programsOnPath(names);
  if (!found) throw new Error(`${names[0]} was not found. ${advice}`);
  return found;
}
