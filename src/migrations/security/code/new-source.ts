export { type NewClass, writeSibling } from '../../shared/new-source.ts';
