// Runs the unit tests and the browser tests, and ends with one line that counts both.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

/** @type {(args: string[], stdio?: 'inherit' | 'ignore') => boolean} */
const node = (args, stdio = 'inherit') => spawnSync(process.execPath, args, { stdio }).status === 0;

/** @type {(path: string) => any} */
const readReport = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';
const hasBrowser = () => node(['--import', 'tsx', 'scripts/has-browser.ts'], 'ignore');

rmSync('test-results', { recursive: true, force: true });
if (!hasBrowser() && !(node([PLAYWRIGHT, 'install', 'chromium']) && hasBrowser())) {
  console.error(
    'No browser was found, and none could be downloaded. Install Chromium or Chrome, or set TACTUS_BROWSER to its path.',
  );
}

const unitOk = node([
  'node_modules/vitest/vitest.mjs',
  'run',
  '--reporter=verbose',
  '--reporter=json',
  '--outputFile.json=test-results/unit.json',
]);
const browserOk = node([PLAYWRIGHT, 'test']);

const unit = readReport('test-results/unit.json') ?? {};
const browser = readReport('test-results/browser.json')?.stats ?? {};
// A runner can fail with no failed test, as when a file does not load. That counts as one.
const failed =
  Math.max(unit.numFailedTests ?? 0, Number(!unitOk)) + Math.max(browser.unexpected ?? 0, Number(!browserOk));
const passed = (unit.numPassedTests ?? 0) + (browser.expected ?? 0);
const skipped = (unit.numPendingTests ?? 0) + (browser.skipped ?? 0);

console.log(`\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = Math.min(failed, 1);
