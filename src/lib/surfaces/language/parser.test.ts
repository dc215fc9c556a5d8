import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CORPUS, lacking } from '../../../../tests/support/machine';
import { failureOf } from '../../base/text';
import { parse } from './parser';

const ENTITIES: Record<string, string> = { apos: "'", quot: '"', lt: '<', gt: '>', amp: '&' };
const CODE = /(?:<VARIABLE name="\w+=|\b(script)="|\btrigger_script=")([^"]*)"/g;

it.skipIf(lacking('corpus'))('reads every script and expression of real Lemur files [LEM-32]', () => {
  const folder = join(CORPUS, 'surfaces/lemur');
  const pieces = readdirSync(folder).flatMap((name) => [...readFileSync(join(folder, name), 'latin1').matchAll(CODE)]);
  const failures = pieces.flatMap(([, isScript, written]) => {
    const source = written!.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
    return failureOf(() => parse(isScript ? 'script' : 'expression', source)) ?? [];
  });
  expect([pieces.length, failures]).toEqual([1265 + 2 * 187, []]);
});
