import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser that `CHROMIUM_PATH` names, or else the first on `PATH`. */
function findChromium(): string {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which does not exist`);
  }
  const folders = PATH.split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  const found = candidates.find((file) => existsSync(file));
  if (found) return found;
  throw new Error(`None of ${NAMES.join(', ')} is on PATH: install one, or set CHROMIUM_PATH`);
}

/** Starts a headless browser with an empty profile, which resolves no name but loopback's. */
export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
