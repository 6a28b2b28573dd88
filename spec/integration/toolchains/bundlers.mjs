// Each takes an app's folder, an entry file, and the script to write. A warning is an error.
import crypto from 'node:crypto';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite7 from 'vite';
import * as vite6 from 'vite6';
import webpack5 from 'webpack';
import webpack4 from 'webpack4';

// webpack 4 names a hash that OpenSSL 3 no longer has.
const { createHash } = crypto;
crypto.createHash = (name, options) => createHash(name === 'md4' ? 'md5' : name, options);

function onwarn(warning) {
  throw new Error(warning.message ?? warning);
}

const withWebpack = (webpack) => async (context, entry, file) => {
  const stats = await promisify(webpack)({
    mode: 'production',
    context,
    entry,
    performance: false,
    output: { path: dirname(file), filename: basename(file) },
  });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  [...errors, ...warnings].forEach(onwarn);
};

const withVite = (vite) => (root, input, file) =>
  vite.build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: dirname(file),
      emptyOutDir: false,
      // Only for the one program that is itself CommonJS.
      commonjsOptions: { include: [/node_modules/, input] },
      rollupOptions: { input, onwarn, output: { format: 'iife', entryFileNames: basename(file) } },
    },
  });

export const bundlers = {
  'webpack 4': withWebpack(webpack4),
  'webpack 5': withWebpack(webpack5),
  'vite 6': withVite(vite6),
  'vite 7': withVite(vite7),
  async rollup(rootDir, input, file) {
    const built = await rollup({ input, onwarn, plugins: [nodeResolve({ rootDir }), commonjs(), terser()] });
    await built.write({ file, format: 'iife', name: 'program' });
  },
  async esbuild(absWorkingDir, entry, outfile) {
    const { warnings } = await esbuild.build({
      absWorkingDir,
      entryPoints: [entry],
      outfile,
      bundle: true,
      minify: true,
    });
    warnings.forEach(({ text }) => onwarn(text));
  },
};
