import type { Plugin } from 'vite';

/** Whatever an exported page holds, it can ask nobody for anything. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'worker-src blob:',
  'img-src data:',
  'font-src data:',
].join('; ');

/** Builds the page as one HTML file, with its script, worker, styles and fonts inside. */
export function singleFile(fileName: string): Plugin {
  const output = { codeSplitting: false };
  return {
    name: 'single-file',
    config: () => ({
      worker: { format: 'iife', rolldownOptions: { output } },
      build: {
        assetsInlineLimit: Infinity,
        cssCodeSplit: false,
        modulePreload: false,
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: { output },
      },
    }),
    resolveId: {
      order: 'pre',
      filter: { id: /\?worker$/ },
      handler(id, importer) {
        return this.resolve(`${id}&inline`, importer);
      },
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const take = (ending: string): string => {
          const file = Object.values(bundle).find((each) => each.fileName.endsWith(ending));
          if (file === undefined) this.error(`The page has no ${ending} file.`);
          Reflect.deleteProperty(bundle, file.fileName);
          return file.type === 'chunk' ? file.code : String(file.source);
        };
        // Neither may end its element early, nor open a comment in it.
        const script = take('.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
        const head = `<style>${take('.css')}</style><script type="module">${script}</script></head>`;
        const source = take('.html')
          .replace(/<script[^>]*><\/script>|<link rel="stylesheet"[^>]*>/g, '')
          .replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>`)
          .replace('</head>', () => head);
        this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}
