// How each browser is installed, and started in a window. The page's own server is their proxy, and refuses all else.
import { fileURLToPath } from 'node:url';
import { chromiumPath } from '../../support/chromium.mjs';
import { createFolder } from '../../support/folders.mjs';
import { installCommands, installFonts } from '../../support/install.mjs';
import { output, run } from '../../support/process.mjs';

export function installBrowsers() {
  installCommands({
    Xvfb: 'xvfb',
    setxkbmap: 'x11-xkb-utils',
    openbox: 'openbox',
    xdotool: 'xdotool',
    xclip: 'xclip',
    chromium: 'chromium',
    'firefox-esr': 'firefox-esr',
    gjs: 'gjs',
  });
  // WebKit has no command to look for, so its package's name stands in for one that is missing.
  const webkit = 'gir1.2-webkit2-4.1';
  const findWebKit = ['-c', "imports.gi.versions.WebKit2 = '4.1'; imports.gi.WebKit2"];
  if (run('gjs', findWebKit).status !== 0) installCommands({ [webkit]: webkit });
  output('gjs', findWebKit);
  installFonts();
}

export const gtkWindow = fileURLToPath(new URL('gtk-window.mjs', import.meta.url));

function firefoxProfile({ hostname, port }) {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'app.update.enabled': false,
    'app.normandy.enabled': false,
    'toolkit.telemetry.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'termsofuse.bypassNotification': true,
    'pointer-lock-api.warning.timeout': 0,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  return createFolder({ 'user.js': lines.join('\n') });
}

/** Each gives the command and the arguments that show a URL. */
export const launchers = {
  Chromium: (url) => [
    chromiumPath(),
    [
      // Chromium does not start as root with its sandbox.
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
      ...['--test-type', '--disable-gpu', '--no-first-run', '--password-store=basic'],
      ...['--disable-background-networking', '--disable-component-update', '--disable-quic'],
      ...[`--proxy-server=${url.host}`, `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${url.hostname}`],
      ...[`--user-data-dir=${createFolder()}`, '--window-position=0,0', '--window-size=1100,800', url.href],
    ],
  ],
  Firefox: (url) => [
    'firefox-esr',
    ['--no-remote', '--profile', firefoxProfile(url), '--width', '1100', '--height', '800', url.href],
  ],
  WebKit: (url) => ['gjs', ['-m', gtkWindow, url.href]],
};

export const browsers = Object.keys(launchers);
