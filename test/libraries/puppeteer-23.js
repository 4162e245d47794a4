export { default } from 'puppeteer-core-23';
