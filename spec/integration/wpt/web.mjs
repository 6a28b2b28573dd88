// npm run wpt:web [-- <checkout of web-platform-tests>]
// The tests of the classes of /web. They need no document, so they run in a bare realm, on /polyfill/web.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { types } from 'node:util';
import { modernScript, read } from '../../support/builds.mjs';
import { findCheckout } from './checkout.mjs';
import { failing, runInBareRealm } from './realm.mjs';

const checkout = findCheckout('dom/abort');

const folders = ['dom/abort', 'webidl/ecmascript-binding/es-exceptions'];
const pages = [
  'html/webappapis/scripting/events/messageevent-constructor.https.html',
  'webmessaging/MessageEvent.any.js',
  'websockets/interfaces/CloseEvent/constructor.html',
  'websockets/interfaces/CloseEvent/historical.html',
  'workers/Worker_dispatchEvent_ErrorEvent.htm',
  'xhr/progressevent-constructor.html',
  'xhr/progressevent-interface.html',
];
const exists = (path) => existsSync(join(checkout, path));
const files = [
  ...folders.flatMap((folder) =>
    readdirSync(join(checkout, folder))
      .filter((name) => name.endsWith('.any.js'))
      .map((name) => `${folder}/${name}`)
      // Such a test asks for what a ShadowRealm lacks to be missing.
      .filter((file) => !/META: global=shadowrealm$/m.test(readFileSync(join(checkout, file), 'utf8'))),
  ),
  ...pages,
];

/** The subtests that need a part of a browser. Each must fail, or it does not belong here. */
const needBrowser = /Passing ServiceWorker for source|document\.createEvent\(\) should not work/;

/** The little of a browser that the pages use beside the classes. Node 20 has `Error.isError` under another name. */
const surroundings = `
  var window = self, Worker = EventTarget;
  var document = { getElementsByTagName: () => [], createEvent: (name) => /^MessageEvent$/i.test(name) && new MessageEvent('') };
  function postMessage() {}
  Error.isError ??= isNativeError;`;

function scriptsOf(file) {
  const text = readFileSync(join(checkout, file), 'utf8');
  if (!file.endsWith('.js')) return [...text.matchAll(/<script>([^]*?)<\/script>/g)].map((match) => match[1]);
  const included = [...text.matchAll(/^\/\/ META: script=(.*)/gm)].map(([, path]) =>
    join(checkout, dirname(file), path),
  );
  return [...included.map((path) => readFileSync(path, 'utf8')), text];
}

const builds = { modern: modernScript('/polyfill/web'), ES5: read('dist/es5/polyfill-web.min.js') };
let failed = 0;
for (const file of files) {
  for (const [name, build] of Object.entries(builds)) {
    const subtests = exists(file)
      ? await runInBareRealm(build, [surroundings, ...scriptsOf(file)], {
          MessageChannel,
          isNativeError: types.isNativeError,
        })
      : [];
    const counted = subtests.filter((subtest) => !needBrowser.test(subtest.name));
    const problems = [
      ...failing(counted),
      ...subtests
        .filter((subtest) => needBrowser.test(subtest.name) && subtest.status === 0)
        .map((subtest) => `${subtest.name}: is listed, but passes`),
      ...(counted.length === 0 ? ['is missing, or ran no test'] : []),
    ];
    failed += problems.length;
    console.log(
      `${problems.length > 0 ? 'FAIL' : 'pass'} ${file}, ${name} build: ${counted.length} subtests, ${subtests.length - counted.length} listed`,
    );
    for (const problem of problems) console.log(`     ${problem}`);
  }
}
process.exit(failed > 0 ? 1 : 0);
