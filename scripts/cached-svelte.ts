import { relative } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import type { Plugin } from 'vite';
import { buildCache } from './build-cache.ts';

const COMPILER = 'vite-plugin-svelte:compile';

/** Svelte's plug-ins, but a build compiles only the components that have changed, which saves a third of its time. */
export function cachedSvelte(): Plugin[] {
  const plugins = svelte();
  const transform = plugins.find(({ name }) => name === COMPILER)?.transform;
  if (typeof transform !== 'object') throw new Error(`There is no plug-in "${COMPILER}" whose results to keep.`);
  const compile = transform.handler;
  const remember = buildCache('svelte', ['svelte.config.js', 'vite.config.ts', 'scripts/cached-svelte.ts']);
  transform.handler = async function (code, id, options) {
    const { command, isProduction, root, build } = this.environment.config;
    const run = async (): Promise<Awaited<ReturnType<typeof compile>>> => compile.call(this, code, id, options);
    // Source maps name files by their full paths, which differ between checkouts.
    if (command !== 'build' || build.sourcemap) return run();
    // So does a component's import of its own styles.
    const path = JSON.stringify(id).slice(1, -1);
    const kept = await remember([relative(root, id), isProduction, code], async () =>
      JSON.stringify((await run()) ?? null).split(path),
    );
    return JSON.parse(kept.join(path));
  };
  return plugins;
}
