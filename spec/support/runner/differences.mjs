// The specs that are meant to fail on some builds. A title stands for every spec whose full title begins with it.
// A run fails if one of them passes.
export const differences = [
  {
    builds: ['lib', 'esm', 'native', 'es5', 'es5.min'],
    titles: ['to deepStrictEqual, events'],
    reason: "only the build for Node keeps an event's time and links in private fields, where comparisons miss them",
  },
  {
    builds: ['es5', 'es5.min'],
    titles: ['install installs what is missing, once', 'install replaces all three when forced'],
    reason: "each ES5 file is a copy of the library, so the polyfill's classes are not those of all.js",
  },
  {
    builds: ['es5', 'es5.min'],
    titles: ['/polyfill/manual installs nothing'],
    reason: 'the entry has no ES5 file, so the spec gets that of the web polyfill',
  },
];
