export { poseBeside } from '../barrier-line.ts';
