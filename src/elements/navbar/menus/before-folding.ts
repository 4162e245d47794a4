import { shared } from '../../../core/shared.js';

/** For a side menu, what must be put back before a shell notes its open groups and makes it a rail. */
export const beforeFolding = shared('before folding', new WeakMap<Element, () => void>());
