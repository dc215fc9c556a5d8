import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CORPUS = resolve(ROOT, process.env.TACTUS_CORPUS ?? '../shared/corpus');

/** Keeps the browser from contacting anything by itself. */
export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // A tablet's origin, which is no secure one.
  '--host-resolver-rules=MAP tablet.test 127.0.0.1',
];

const INSTALLED_BROWSERS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** Undefined leaves it to Playwright's own download. */
export function findBrowser(): string | undefined {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'].map(findProgram);
  return process.env.TACTUS_BROWSER || [...onPath, ...INSTALLED_BROWSERS].find((path) => path && existsSync(path));
}

/** The same engine with no windows to build, which halves the cost of a short journey. */
export function findLightBrowser(): string | undefined {
  return process.env.TACTUS_BROWSER || (findProgram('chromium-headless-shell') ?? findBrowser());
}

/** Why a test must be skipped: the programs, or the "corpus", that this machine lacks. In CI that is a failure. */
export function lacking(...needs: string[]): string | undefined {
  const absent = needs.filter((need) => (need === 'corpus' ? !existsSync(CORPUS) : !findProgram(need)));
  if (absent.length === 0) return undefined;
  const reason = `needs ${absent.map((need) => (need === 'corpus' ? 'the corpus (set TACTUS_CORPUS)' : need)).join(', ')}`;
  if (process.env.CI) throw new Error(`This test ${reason}, which CI must have.`);
  return reason;
}
