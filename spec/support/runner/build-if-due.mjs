// Builds dist/, unless it is up to date, as it is after `npm ci`.
import { execSync } from 'node:child_process';
import { whyBuildIsDue } from '../freshness.mjs';
import { root } from '../process.mjs';

const reason = whyBuildIsDue();
if (reason) {
  console.log(`Building, since dist/ ${reason}`);
  execSync('npm run build', { cwd: root, stdio: 'inherit' });
}
