import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempting } from './exit';

/** Finds the usual faults before any long work is done. */
export function checkWritable(file: string): void {
  attempting(`Cannot write ${file}`, () => accessSync(dirname(file), constants.W_OK));
}

/** The file has either all of its new content or all of its old, whatever happens meanwhile. */
export function writeWhole(file: string, content: Uint8Array): void {
  attempting(`Cannot write ${file}`, () => {
    const target = existsSync(file) ? realpathSync(file) : file;
    const draft = `${target}.${process.pid}.part`;
    try {
      writeFileSync(draft, content, { flag: 'wx', flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
