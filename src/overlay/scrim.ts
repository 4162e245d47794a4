import { element } from '../core/dom.js';

/** Builds the box around a modal menu's dialog. It is the backdrop while the dialog is not modal. */
export const scrimAround = (dialog: HTMLDialogElement): HTMLElement =>
  element('div', 'scrim', dialog);
