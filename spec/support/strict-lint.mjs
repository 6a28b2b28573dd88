import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

/** What typescript-eslint's strictest rules report for files of the tsconfig.json in `folder`. */
export async function lintStrictly(folder, files) {
  const eslint = new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig: [
      ...typescript.configs.strictTypeChecked,
      { languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: folder } } },
    ],
  });
  return (await eslint.lintFiles(files)).flatMap(({ messages, source }) =>
    messages.map(({ ruleId, message, line }) => `${ruleId ?? message}: ${source.split('\n')[line - 1]}`),
  );
}
