// Builds an app's file as React Native's release build does.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createFolder } from '../../support/folders.mjs';
import { root } from '../../support/process.mjs';

const require = createRequire(import.meta.url);
const tools = join(root, 'spec/integration/toolchains/node_modules');

export const metros = { 0.81: 'metro81', 0.83: 'metro' };

/** Returns the bundle, which has React Native's ErrorUtils and a `console` that prints. */
export async function buildWithMetro(projectRoot, entry, { metro = 'metro', packageExports = true } = {}) {
  const beside = createRequire(require.resolve(metro));
  const { getDefaultConfig, mergeConfig } = beside('metro-config');
  const config = mergeConfig(await getDefaultConfig(projectRoot), {
    projectRoot,
    watchFolders: [projectRoot, tools],
    maxWorkers: 1,
    reporter: { update() {} },
    cacheStores: [new (beside('metro-cache').FileStore)({ root: (buildWithMetro.cache ??= createFolder()) })],
    resolver: {
      useWatchman: false,
      nodeModulesPaths: [tools],
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native', ...(metro === 'metro81' ? ['require', 'import'] : [])],
      unstable_enablePackageExports: packageExports,
    },
    serializer: { getPolyfills: () => [require.resolve('@react-native/js-polyfills/error-guard')] },
    transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
  });
  const { code } = await require(metro).runBuild(config, {
    entry: join(projectRoot, entry),
    platform: 'android',
    dev: false,
    minify: true,
  });
  const assert = 'function (holds, label) { if (!holds) print(label); }';
  return `var console = { log: print, warn: print, error: print, assert: ${assert} };\n${code}`;
}
