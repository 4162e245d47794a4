import TomSelect from 'tom-select';
import 'tom-select/dist/css/tom-select.css';

new TomSelect('#size', { dropdownParent: 'body', onChange: window.choose });
