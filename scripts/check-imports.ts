import { readdirSync, readFileSync } from 'node:fs';
import { problemsIn } from './import-rules';

const files = ['src', 'bridge', 'cli']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
  )
  .filter((path) => /\.(ts|svelte)$/.test(path) && !/\.test\.ts$|\/testing\//.test(path));
const problems = files.flatMap((file) => problemsIn(file, readFileSync(file, 'utf8')));

console.log(problems.join('\n') || `Imports point one way in all ${files.length} source files.`);
process.exitCode = Math.min(problems.length, 1);
