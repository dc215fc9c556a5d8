import { expect, it, onTestFinished, vi } from 'vitest';
import { testNotebook } from '../../../../tests/support/notebook-editing';
import type { Stage } from '../workspace';
import { exporterOf, pdfNamePattern, suggestedName } from './exporter';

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

it('names the export of an untitled notebook as Save would [XPP-4]', async () => {
  const editor = await (await testNotebook()).workspace.create();
  vi.setSystemTime(new Date(2024, 1, 9, 9, 28));
  onTestFinished(() => void vi.useRealTimers());
  expect([suggestedName(editor, 'pdf'), suggestedName(editor, 'png')]).toEqual([
    '2024-02-09-Note-09-28_annotated',
    '2024-02-09-Note-09-28',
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
