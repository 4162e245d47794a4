// The styles behind `layout`, `toggle-position` and `justify="center"`.
import styles from '../../../../generated/elements/navbar/features/arrangements/arrangements.css.js';
import { addFeature, styleOnDemand } from '../registry.js';
import { need } from './need.js';

addFeature(need.name, (bar) => styleOnDemand(bar, need, styles));
