// All that touches no global, for the one ES5 file that has it.
export * from './helpers/index';
export * from './index';
export * from './input/index';
export * from './web/index';
