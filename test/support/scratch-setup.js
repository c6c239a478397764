export { openScratch as default } from './mibs.js';
