import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { buildCache } from '../build-cache.ts';
import { buildFacts } from './build-facts.ts';

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path))
    .sort();

const MODULES: Readonly<Record<string, () => Promise<unknown>>> = {
  async 'virtual:manual'() {
    const remember = buildCache('manual', ['scripts/help/markdown.ts']);
    const names = filesIn('docs', /\.md$/).map((path) => path.replace(/\.md$/, ''));
    return Promise.all(
      names.map((name) => {
        const inputs = [name, readFileSync(`docs/${name}.md`, 'utf8'), names] as const;
        return remember(inputs, async () => (await import('./markdown.ts')).convertPage(...inputs));
      }),
    );
  },
  'virtual:build': async () => buildFacts(),
  async 'virtual:english'() {
    const { textsIn } = await import('./texts.ts');
    const sources = ['src', 'bridge'].flatMap((folder) =>
      filesIn(folder, /(?<!\.test)\.(ts|svelte)$/).map((path) => readFileSync(join(folder, path), 'utf8')),
    );
    return [...new Set(sources.flatMap(textsIn))];
  },
};

/** Gives the app its own docs, the facts of its build, and all of its English for translators. */
export const builtInTexts: Plugin = {
  name: 'built-in-texts',
  resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
  async load(id) {
    if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return undefined;
    return `export default JSON.parse(${JSON.stringify(JSON.stringify(await MODULES[id.slice(1)]!()))});`;
  },
};
