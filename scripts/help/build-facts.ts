import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { BuildFacts } from '../../src/routes/help/pages.ts';

/** Empty where there is no Git, or the source came without its history. */
function git(...args: string[]): string {
  try {
    return execFileSync('git', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }).trim();
  } catch {
    return '';
  }
}

export function buildFacts(): BuildFacts {
  const { homepage, repository } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, unknown>;
  const link = (value: unknown): string | undefined =>
    typeof value === 'string' && value.startsWith('https://') ? value : undefined;
  const epoch = Number(process.env.SOURCE_DATE_EPOCH);
  return {
    // Only the day, so that building twice does not look like an update.
    day: new Date(epoch ? 1000 * epoch : Date.now()).toISOString().slice(0, 10),
    commit: git('rev-parse', '--short=10', 'HEAD'),
    contributors: [...new Set(git('log', '--reverse', '--format=%aN').split('\n'))].filter(Boolean),
    licence: readFileSync('LICENSE', 'utf8'),
    website: link(homepage),
    source: link(repository),
  };
}
