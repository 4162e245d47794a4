import $ from 'jquery';
import addSelect2 from 'select2';
import 'select2/dist/css/select2.css';

addSelect2(window, $);
$('#size').select2({ width: '100%' }).on('change', window.choose);
