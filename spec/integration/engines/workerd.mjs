import { createFolder } from '../../support/folders.mjs';
import { installed } from '../../support/install.mjs';
import { printedBy } from './child.mjs';

/**
 * Runs the `test` handler of a worker module, and resolves with all that was printed.
 * The worker's `fetch` reaches the loopback `port`, if one is given, and nothing else.
 */
export function inWorkerd(source, { isOld = false, compatibilityDate = '2026-01-01', flags = [], port } = {}) {
  const outside = port ? `external = (address = "127.0.0.1:${port}", http = ())` : 'network = (allow = [])';
  const cwd = createFolder({
    'worker.js': source,
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "suite", worker = (
          modules = [(name = "worker", esModule = embed "worker.js")],
          compatibilityDate = "${compatibilityDate}",
          compatibilityFlags = ${JSON.stringify(flags)},
          globalOutbound = "outside",
        )),
        (name = "outside", ${outside}),
      ]);`,
  });
  const path = installed(`${isOld ? 'workerd-old' : '@cloudflare/workerd-linux-64'}/bin/workerd`);
  return printedBy(path, ['test', '--verbose', 'config.capnp'], { cwd });
}
