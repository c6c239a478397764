export { useScratch as default } from './mibs.js';
