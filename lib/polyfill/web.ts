import { install } from './install-web';

install();

export type { InstallOptions } from './install';
export { install } from './install-web';
