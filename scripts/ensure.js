// Brings a checkout up to date: node scripts/ensure.js [installed] [built | rebuilt]
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = [
  'src',
  'bridge',
  'cli',
  'examples',
  'public',
  'docs',
  'scripts/build-cache.ts',
  'scripts/cached-svelte.ts',
  'scripts/help',
  'scripts/linear-pdf-pages.ts',
  'scripts/packs',
  'index.html',
  'tablet.html',
  'package.json',
  'package-lock.json',
  'vite.config.ts',
  'vite.cli.config.ts',
];
const STAMP = 'dist-cli/.sources';

/** @type {(path: string) => any} */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

/**
 * Its output goes to standard error, which leaves standard output to the command that follows.
 * @type {(program: string, args: string[]) => void}
 */
function run(program, args) {
  const { status } = spawnSync(program, args, {
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {() => boolean} */
function isInstalled() {
  /** @type {[string, { version: string, optional?: boolean }][]} */
  const locked = Object.entries(readJson('package-lock.json').packages);
  return locked.every(
    ([path, { version, optional }]) =>
      !path || optional || readJson(join(path, 'package.json'))?.version.replace(/^v/, '') === version,
  );
}

/** @type {(path: string) => string[]} */
function filesIn(path) {
  if (!existsSync(path) || path.endsWith('.test.ts')) return [];
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

/** @type {(always: boolean) => void} */
function build(always) {
  const digest = SOURCES.flatMap(filesIn)
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
    .digest('hex');
  if (!always && existsSync('dist/index.html') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest) return;
  console.error('Building Tactus…');
  for (const config of ['vite.config.ts', 'vite.cli.config.ts'])
    run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--config', config, '--logLevel', 'warn']);
  writeFileSync(STAMP, digest);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const wanted = process.argv.slice(2);
if (wanted.includes('installed') && !isInstalled()) {
  console.error('Installing packages…');
  // The native modules bring their binaries with them, so no package needs its install script.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
if (wanted.includes('built') || wanted.includes('rebuilt')) build(wanted.includes('rebuilt'));
