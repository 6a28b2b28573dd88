// Mocha loads this first, so that the checks can import the tools.
import { installPackages } from '../../support/install.mjs';

installPackages('spec/integration/toolchains');
// For Hermes.
installPackages('spec/integration/engines');
