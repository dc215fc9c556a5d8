import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { CORPUS } from '../../../../tests/support/machine';
import { testNotebook } from '../../../../tests/support/notebook-editing';
import { byPoppler, byXournal, colorAt, inkIn } from '../../../../tests/support/rendering';
import { typeset } from '../../../../tests/support/typesetting';
import { it, skipWithout } from '../../../../tests/support/vitest';
import { readXournal, writeXournal } from '../../../../tests/support/xournal';
import { compose, rotation, scaling, translation } from '../../canvas/geometry';
import type { DocumentFile } from '../../files/document';
import type { Formula } from '../records';
import { transformed } from '../transform';
import { putFormula } from './formulas';
import { formulaTemplate } from './settings';

async function setUp(file?: DocumentFile) {
  const all = await testNotebook(file?.records, { stage: { typeset }, ...(file && { blobs: file.blobs }) });
  const formulas = () => all.stored.all().filter(({ type }) => type === 'formula') as Formula[];
  return { ...all, formulas };
}

describe('formulas', () => {
  it('go where the tool clicks, and open again there [XPP-25]', async () => {
    const { editor, workspace, run, drag, stored, formulas } = await setUp();
    await run('tool-formula');
    drag([[200, 300]], { alt: true });
    const about = workspace.dialog.value!.about as never;
    const made = await putFormula(editor, about, 'x^2', '#ff0000');
    expect(formulas()).toMatchObject([{ source: 'x^2', color: '#ff0000' }]);
    expect(Math.hypot(made.matrix[4]! - 200, made.matrix[5]! - 300)).toBeLessThan(10);
    expect(stored.history.value.undoes?.en).toBe('Add formula');
    drag([[made.matrix[4]! + 8, made.matrix[5]! + 8]]);
    expect(workspace.dialog.value).toEqual({ name: 'formula', about: { id: made.id } });
  });

  it('keep their place, scale and turn when edited, and leave no picture behind [XPP-25]', async () => {
    const { editor, run, stored, formulas } = await setUp();
    await run('edit-formula', 'x');
    const [first] = formulas();
    const turned = transformed(
      { ...first!, width: 3 * first!.width, height: 3 * first!.height },
      compose(translation(9, 9), rotation(1), scaling(2)),
    );
    stored.edit((draft) => draft.put(turned));
    editor.select([turned]);
    await run('edit-formula', 'xx');
    const [edited] = formulas();
    expect(edited).toMatchObject({
      id: turned.id,
      matrix: turned.matrix,
      height: expect.closeTo(turned.height),
      source: 'xx',
    });
    expect(edited!.width).toBeGreaterThan(1.5 * turned.width);
    expect(stored.all().flatMap(({ type, id }) => (type === 'picture' ? id : []))).toEqual([edited!.picture]);
  });

  it.for([
    ['\\frac{1', /brace/i],
    ['\\nothing', /Undefined control sequence/],
    [' ', /shows nothing/],
    ['\\rule{9999em}{1em}', /at most 500/],
    ['\\def\\a{\\a}\\a', /macro/i],
    ['x'.repeat(6000), /at most 5000/],
  ] as const)('are not inserted with a mistake (%#) [XPP-25]', async ([source, cause]) => {
    const { run, notices, stored } = await setUp();
    await run('edit-formula', source);
    expect([notices(), stored.history.value.canUndo]).toEqual([[expect.stringMatching(cause)], false]);
  });

  it('come back from a .xopp file as they were, and keep size, turn and colour when edited there [XPP-25]', async () => {
    const first = await setUp();
    const made = await putFormula(first.editor, { layer: 'A 1', at: { x: 0, y: 0 } }, 'a <\nb', '#ff0000');
    const turned = transformed(made, compose(translation(200, 200), rotation(0.5)));
    first.stored.edit((draft) => draft.put(turned));
    const { bytes } = await writeXournal(await first.stored.toFile(), 'a.xopp');
    const { editor, formulas } = await setUp((await readXournal(bytes)).file);
    const [back] = formulas();
    expect(back).toMatchObject({ source: 'a <\nb', color: '#ff0000' });
    const edited = await putFormula(editor, back!, back!.source, back!.color);
    expect([edited.width, edited.height, ...edited.matrix]).toEqual(
      [turned.width, turned.height, ...turned.matrix].map((each) => expect.closeTo(each, 1)),
    );
  });

  it('take macros from the template, never from each other, and the self-test names a fault [XPP-25]', async () => {
    const { run, notices, shell, formulas } = await setUp();
    await typeset('\\newcommand{\\R}{r}\\def\\frac{f}\\R', '#000000');
    await expect(typeset('\\R', '#000000')).rejects.toThrow(/Undefined/);
    expect((await typeset('\\frac12', '#000000')).height).toBeGreaterThan(2);
    shell.settings.set(formulaTemplate, '\\newcommand{\\R}{\\mathbb{R}}{%{formula}}');
    await run('edit-formula', '\\R % the reals');
    expect(formulas()).toHaveLength(1);
    await run('test-formulas');
    shell.settings.set(formulaTemplate, 'x');
    await run('test-formulas');
    expect(notices()).toEqual([expect.stringMatching(/template work/), expect.stringMatching(/lacks %\{formula\}/)]);
  });

  it('are small vector files, which Poppler and Xournal++ draw alike [XPP-25]', async ({ skip, scratch }) => {
    skipWithout(skip, 'pdftoppm', 'xournalpp');
    const square = await typeset('\\blacksquare', '#ff0000');
    const [block] = await byPoppler(scratch, square.pdf, 5);
    expect([colorAt(block!, 32, 30), colorAt(block!, 2, 2)]).toEqual(['#ff0000', '#ffffff']);

    const source = '\\frac{\\sqrt{x}}{\\overrightarrow{abcdef}}\\tag{1}';
    const { run, stored, editor, formulas } = await setUp();
    stored.edit((draft) => draft.update(editor.page, { width: 1000, height: 300 }));
    await run('edit-formula', source);
    const { pdf } = await typeset(source, '#000000');
    expect([pdf.length < 10_000, Buffer.from(pdf).includes('/Image')]).toEqual([true, false]);
    const { bytes } = await writeXournal(await stored.toFile());
    writeFileSync(scratch.path('formula.xopp'), bytes);
    const [[alone], [onPage]] = await Promise.all([
      byPoppler(scratch, pdf, 16 / 6),
      byXournal(scratch, scratch.path('formula.xopp'), 2),
    ]);
    expect(inkIn(onPage!) / inkIn(alone!)).toBeCloseTo(1, 0.6);
    expect((await readXournal(bytes)).objects).toMatchObject([{ source, width: expect.closeTo(formulas()[0]!.width) }]);
  });

  it('can be edited when they come from a Xournal file [XPP-25]', async ({ skip }) => {
    skipWithout(skip, 'corpus');
    const { file } = await readXournal(readFileSync(join(CORPUS, 'notebook/latex.xopp')));
    const { editor, formulas } = await setUp(file);
    for (const old of formulas()) {
      const edited = await putFormula(editor, old, `${old.source} + 1`, old.color);
      expect(edited).toMatchObject({ id: old.id, matrix: old.matrix, picture: expect.not.stringMatching(old.picture) });
      expect(edited.height / old.height).toSatisfy((ratio: number) => ratio > 0.5 && ratio < 1.5);
    }
  });
});
