import { compileCss } from './compile-css.js';
import { propertyShortener } from './minify/private-properties.js';

/** The text of dist/navgrid.css, with short names for the private properties that no element reads. */
export const pageStylesheet = () => propertyShortener('W')(compileCss('styles/navgrid.scss'));
