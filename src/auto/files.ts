import { askingAttribute } from '../core/need.js';
import { warn } from '../core/warn.js';
import { FEATURES } from './catalog.js';

interface File {
  /** Resolves when the file has run, or has failed to come. */
  readonly done: Promise<void>;
  isDone?: true;
}

const files = new Map<string, File>();

/** Fetches a file, once. Gives a promise for as long as it is on its way. */
export function fetchOnce(name: string, load: () => Promise<unknown>): Promise<void> | undefined {
  const file: File = files.get(name) ?? {
    done: load()
      .catch((error: unknown) => warn(`could not load its file "${name}". ${String(error)}`))
      .then(() => void (file.isDone = true)),
  };
  files.set(name, file);
  return file.isDone ? undefined : file.done;
}

/**
 * Fetches the features that an element asks for. Gives a promise for each that is on its way, or with
 * `forLayout`, for each that the element should not be drawn without.
 */
export const fetchFeatures = (tag: string, host: Element, forLayout?: true): Promise<void>[] =>
  (FEATURES[tag] ?? []).flatMap(([need, load]) => {
    const isAsked =
      !files.get(need.name)?.isDone &&
      (askingAttribute(host, need) || (need.content && host.querySelector(need.content)));
    const coming = isAsked && fetchOnce(need.name, load);
    return coming && !(forLayout && need.mayComeLate) ? [coming] : [];
  });
