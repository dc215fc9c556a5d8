import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

const SOURCE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Axe, loaded once for each frame. Left alone, it sends and compiles its 1.3 MB twice for every scan. */
export async function axeOn(page: Page): Promise<AxeBuilder> {
  for (const frame of page.frames())
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(`${readFileSync(SOURCE, 'utf8')};0`);
  // The other mode opens a second page for each scan, which only frames of another origin need.
  return new AxeBuilder({ page, axeSource: ';' }).setLegacyMode();
}

/** What axe rates serious or critical, by all rules or only by those named. */
export async function seriousViolations(page: Page, runOnly?: string[]): Promise<string[]> {
  const { violations } = await (await axeOn(page)).options({ runOnly, resultTypes: ['violations'] }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`);
}
