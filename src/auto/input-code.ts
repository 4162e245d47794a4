// The loader's second file: what no page needs until the visitor does something.
import '../elements/navbar/features/background/index.js';
import '../elements/navbar/features/input/index.js';
import '../elements/subnav/features/dialogs/index.js';
import '../elements/subnav/features/hover/index.js';
import '../elements/subnav/features/keep-place/index.js';
import '../overlay/rules.js';
