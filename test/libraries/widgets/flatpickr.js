import flatpickr from 'flatpickr';
import 'flatpickr/dist/flatpickr.css';

flatpickr('#opener', { onChange: window.choose });
