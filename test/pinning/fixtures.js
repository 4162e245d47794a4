import '../../src/all.js';
import { box, part } from '../helpers/index.js';
import { $, link } from '../elements/navbar/fixtures.js';

export const TALL = '<div style="height: 3000px"></div>';

export const bar = (id, attributes, content = link(`In ${id}`)) =>
  `<ui-navbar id="${id}" label="${id}" ${attributes}>${content}</ui-navbar>`;

export const barBox = (id) => box(part($(id), 'bar'));

/** The root's offset at an edge, in CSS pixels. */
export const offset = (edge) =>
  parseFloat(getComputedStyle(document.documentElement).getPropertyValue(`--nv-offset-${edge}`));
