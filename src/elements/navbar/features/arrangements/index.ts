// The feature behind `layout`, `toggle-position` and `justify="center"`.
import { setAttribute } from '../../../../core/dom.js';
import styles from '../../../../generated/elements/navbar/features/arrangements/arrangements.css.js';
import { addFeature, styleOnDemand } from '../registry.js';
import { arrangementNameOf, arrangementOf, arranger } from './arrange.js';
import { need } from './need.js';

addFeature(need.name, (bar) => {
  const { view, options } = bar;
  const arrange = arranger(view);
  styleOnDemand(bar, need, styles);
  bar.hooks.arrange = () => {
    setAttribute(view.bar, 'data-arrangement', arrangementNameOf(options()));
    return { ...arrangementOf(options()), apply: (collapsed) => arrange(options(), collapsed) };
  };
});
