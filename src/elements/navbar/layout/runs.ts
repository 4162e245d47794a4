/** Items that leave the row together: one, and the dividers and headings before it. */
export interface Run {
  readonly width: number;
  /** Whether it has the class `nv-keep`. */
  readonly keep: boolean;
}

/** Which runs stay in a row. Those to keep take their room first; each kind leaves from its end. */
export function runsThatStay<Each extends Run>(runs: Each[], room: number): Set<Each> {
  const staying = new Set<Each>();
  for (const run of [...runs.filter(({ keep }) => keep), ...runs.filter(({ keep }) => !keep)]) {
    room -= run.width;
    if (room < 0) break;
    staying.add(run);
  }
  return staying;
}
