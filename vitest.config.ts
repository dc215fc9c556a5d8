import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const FOLDERS = ['src', 'bridge', 'cli', 'scripts', 'tests'];

const OWN_WORLD = /\bvi\.(mock|doMock|resetModules|stubGlobal|stubEnv)\(|fake-indexeddb/;
const LOCAL_IMPORT = /(?<=(?:from|import) ')\.[^']*(?=')/g;

/** Whether it replaces modules or globals, or has a database, by itself or through the tests' helpers. */
function needsOwnProcess(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file) || !existsSync(file)) return false;
  seen.add(file);
  const source = readFileSync(file, 'utf8');
  const helpers = (source.match(LOCAL_IMPORT) ?? [])
    .map((path) => posix.join(posix.dirname(file), `${path}.ts`))
    .filter((path) => /^tests\/|\/testing\b/.test(path));
  return OWN_WORLD.test(source) || helpers.some((helper) => needsOwnProcess(helper, seen));
}

const isolated = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
).filter((path) => path.endsWith('.test.ts') && needsOwnProcess(path));

/** Installing takes longest by far, so it must not be left until last. */
class InstallFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isInstall = ({ moduleId }: TestSpecification): number => Number(moduleId.endsWith('/install.test.ts'));
    return (await super.sort(files)).toSorted((a, b) => isInstall(b) - isInstall(a));
  }
}

export default defineConfig({
  plugins: [svelte()],
  test: {
    projects: [
      // Loading the modules anew for each file would take longer than most files' tests.
      {
        extends: true,
        test: { name: 'shared', isolate: false, include: [`{${FOLDERS}}/**/*.test.ts`], exclude: isolated },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
    setupFiles: ['tests/support/setup.ts'],
    // Left alone, two cores would get one worker, which mostly waits for the programs that it starts.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    sequence: { sequencer: InstallFirst },
    testTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
  },
});
