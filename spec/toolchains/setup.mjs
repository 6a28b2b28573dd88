// Mocha loads this first, so that the checks can import the tools.
import { installPackages } from '../support/install.mjs';

installPackages('spec/toolchains');
// For Hermes.
installPackages('spec/engines');
