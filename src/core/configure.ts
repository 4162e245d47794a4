import { settings } from './settings.js';
import { normalize, parseLength, toPixels } from './values.js';
import { warn } from './warn.js';

/** A CSS length in px, em, rem or pt. A bare number is px. */
export type Length = number | string;

/** What `configure` takes. A key that is left out keeps its value. */
export interface Settings {
  /** The width at which each name starts, from narrow to wide. Replaces the whole map. */
  breakpoints?: Readonly<Record<string, Length>>;
  /** A container's width, or `100%`, from each breakpoint upward. Replaces the whole map. */
  containers?: Readonly<Record<string, Length>>;
  /** The space between columns. */
  gutter?: Length;
}

const NAME = /^[\p{L}\d_-]+$/u;
// What an attribute that takes a name could also mean.
const KEYWORD = /^(auto|always|never|fluid|print)$|^(from|below)-/;

function refuse(entry: string, value: unknown, accepted: string): never {
  throw new TypeError(
    `navgrid: cannot configure ${entry}: ${String(value)}. Accepted: ${accepted}.`,
  );
}

const entriesOf = (entry: string, map: unknown): [string, unknown][] =>
  Object.prototype.toString.call(map) === '[object Object]'
    ? Object.entries(map as object)
    : refuse(entry, map, 'a plain object');

const readLength = (entry: string, value: unknown): string =>
  parseLength(value) ?? refuse(entry, value, 'a length in px, em, rem or pt');

function readBreakpoints(map: unknown): Map<string, string> {
  const starts = new Map<string, string>();
  let previous = -1;
  for (const [key, value] of entriesOf('breakpoints', map)) {
    const name = normalize(key);
    const entry = `breakpoints.${key}`;
    const start = readLength(entry, value);
    if (!NAME.test(name) || KEYWORD.test(name) || parseLength(name) || starts.has(name)) {
      refuse(entry, value, 'a name of one word, used once, that is no keyword or length');
    }
    if (toPixels(start) <= previous) refuse(entry, value, 'a length above the one before it');
    previous = toPixels(start);
    starts.set(name, start);
  }
  return starts;
}

function readContainers(map: unknown, starts: Map<string, string>): Map<string, string> {
  const widths = new Map<string, string>();
  for (const [key, value] of entriesOf('containers', map)) {
    const name = normalize(key);
    const entry = `containers.${key}`;
    if (!starts.has(name)) refuse(entry, value, [...starts.keys()].join(', '));
    widths.set(name, normalize(value) === '100%' ? '100%' : readLength(entry, value));
  }
  let previous = 0;
  for (const name of starts.keys()) {
    const width = widths.get(name);
    if (!width || width === '100%') continue;
    if (toPixels(width) < previous) {
      refuse(`containers.${name}`, width, 'a length not below the one before it');
    }
    previous = toPixels(width);
  }
  return widths;
}

/** Warns if new names have left none of the container widths that were in use. */
function checkWidthsRemain(before: Map<string, string>): void {
  const hasWidths = (starts: Map<string, string>): boolean =>
    [...settings.containers].some(([name, width]) => starts.has(name) && width !== '100%');
  if (hasWidths(before) && !hasWidths(settings.breakpoints)) {
    warn('no new breakpoint has a container width. Give containers too, or {} for full width.');
  }
}

/**
 * Changes the breakpoints, container widths and gutter of the whole page, before or after its
 * elements exist.
 *
 * @throws {TypeError} Naming the entry that cannot be used. Nothing is changed then.
 */
export function configure(changes: Settings = {}): void {
  for (const [key, value] of entriesOf('settings', changes)) {
    if (!/^(breakpoints|containers|gutter)$/.test(key)) {
      refuse(key, value, 'breakpoints, containers, gutter');
    }
  }
  const { breakpoints, containers, gutter } = changes;
  const before = settings.breakpoints;
  const starts = breakpoints === undefined ? before : readBreakpoints(breakpoints);
  Object.assign(settings, {
    breakpoints: starts,
    containers: containers === undefined ? settings.containers : readContainers(containers, starts),
    gutter: gutter === undefined ? settings.gutter : readLength('gutter', gutter),
    revision: settings.revision + 1,
  });
  if (containers === undefined) checkWidthsRemain(before);
  for (const user of settings.users) user.requestUpdate();
}
