import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALL_TIMEOUT_MS = 600_000;
const INSTALLERS = [
  'npx playwright install --with-deps --no-shell chromium',
  'apt-get update && apt-get install --yes chromium',
];

/** Sets UNFOLDO_BROWSER for the journeys, or fails the run: journeys are never skipped. */
export default function findBrowser(): void {
  const chosen = process.env.UNFOLDO_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`UNFOLDO_BROWSER names ${chosen}, which does not exist.`);
  process.env.UNFOLDO_BROWSER = chosen || (installed() ?? install());
}

function installed(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function install(): string {
  for (const command of INSTALLERS) {
    console.log(`No Chromium was found. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout: INSTALL_TIMEOUT_MS });
    const path = installed();
    if (path !== undefined) return path;
  }
  throw new Error('The journeys need Chromium. Install it, or set UNFOLDO_BROWSER to its path.');
}
