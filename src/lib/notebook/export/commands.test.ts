import { expect, it, vi } from 'vitest';
import { testNotebook } from '../../../../tests/support/notebook-editing';
import type { Stage } from '../workspace';
import { exporterOf, pdfNamePattern } from './exporter';

it('names quick exports by the pattern, and prints with no name [XPP-4]', async () => {
  const made = vi.fn<Stage['export']>();
  const { run, shell, stored } = await testNotebook(undefined, { stage: { export: made } });
  const { title } = stored;
  for (const name of ['export-pdf', 'export-png', 'export-svg', 'print']) await run(name);
  shell.settings.set(pdfNamePattern, '%Y %{name} 100%%');
  await run('export-pdf');
  expect(made.mock.calls.map(([, { name, options }]) => [name, options.format])).toEqual([
    [`${title}_annotated`, 'pdf'],
    [title, 'png'],
    [title, 'svg'],
    [undefined, 'svg'],
    [expect.stringMatching(/^\d{4} Test 100%$/), 'pdf'],
  ]);
});

it('shows an export’s progress, runs one at a time, and cancels it quietly [XPP-4]', async () => {
  const endless: Stage['export'] = (_, { tell, signal }) => {
    tell(0.5);
    return new Promise((_done, fail) => (signal.onabort = fail));
  };
  const { run, workspace, notices } = await testNotebook(undefined, { stage: { export: endless } });
  const [exporter, running] = [workspace.part(exporterOf), run('export-pdf')];
  await run('print');
  expect(exporter.progress.value).toBe(0.5);
  exporter.cancel();
  await running;
  expect([exporter.progress.value, notices()]).toEqual([undefined, ['Another export is still under way.']]);
});
