import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Writes `index.d.ts` for an entry whose exports mention no type from another file. */
export function declarationsOf(entry: string): Plugin {
  return {
    name: 'declarations',
    async generateBundle() {
      const { default: typescript } = await import('typescript');
      const { outputText } = typescript.transpileDeclaration(readFileSync(entry, 'utf8'), { fileName: entry });
      if (/^import /m.test(outputText)) this.error(`The exports of ${entry} mention a type from another file.`);
      this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: outputText });
    },
  };
}
