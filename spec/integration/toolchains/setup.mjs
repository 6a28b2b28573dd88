// Mocha loads this first, so that the checks can import the tools.
import { installPackages } from '../../support/install.mjs';

installPackages('spec/integration/toolchains');
installPackages('spec/integration/toolchains/current');
// For Hermes and Bun.
installPackages('spec/integration/engines');
