import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../../support/process.mjs';

/** The checkout of web-platform-tests that the command line names, or else WPT_DIR. Exits if it lacks `folder`. */
export function findCheckout(folder) {
  const checkout = resolve(process.argv[2] || process.env.WPT_DIR || join(root, '../shared/wpt'));
  if (existsSync(join(checkout, folder))) return checkout;
  console.error(
    `${checkout} is not a checkout of web-platform-tests: it has no ${folder}.\n` +
      'Clone one with the commands under "Web platform tests" in CONTRIBUTING.md, and set WPT_DIR to its path.',
  );
  process.exit(2);
}
