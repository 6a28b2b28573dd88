import { install } from './polyfill/install';

install();

export { type InstallOptions, install } from './polyfill/install';
