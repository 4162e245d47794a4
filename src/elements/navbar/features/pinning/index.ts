// The feature behind `position` and `hide-on-scroll`. The loader fetches the column by itself.
import './column.js';
import './row.js';
