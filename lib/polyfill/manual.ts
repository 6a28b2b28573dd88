export type { InstallOptions } from './install';
export { install } from './install-web';
