import { install } from './install';

install();

export { type InstallOptions, install } from './install';
