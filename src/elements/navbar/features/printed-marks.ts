import { shared } from '../../../core/shared.js';

/** Links that are current by a class of the server's. They stay so until another link matches. */
export const printedMarks = shared('printedMarks', new WeakSet<Element>());
