import { describe, expect, it, vi } from 'vitest';
import { page, pages, stroke, testNotebook } from '../../../../tests/support/notebook-editing';
import { range } from '../../base/numbers';
import { createRecord } from '../../base/record-kinds';
import { text } from '../../base/text';
import { contains } from '../../canvas/geometry';
import { paperId } from '../drawing';
import type { NotebookEditor } from '../editor';
import { A4, layerRecord, NOTEBOOK_ID, notebookRecord, type Stroke } from '../records';
import { appendsPage } from '../viewing/settings';
import { applyPaper, paperWithPicture } from './applying';
import { formatOf, FORMATS, oriented, paperOf, spacingIn, UNITS, withSpacing } from './paper';
import { openTemplate, pageTemplate } from './template';
import { DEFAULT_TEMPLATE, readTemplate, templateTaker } from './template-file';

const line = [10, 20, 110, 20];
const layer = (number: number) => createRecord(layerRecord, `A ${number}`, { page: 'A', order: number });
const write = (editor: NotebookEditor, written: Stroke) =>
  editor.edit(text('Write', 'Write'), (draft) => draft.put(written));
/** New pages are `+`, and the current one is in brackets. */
const sequenceOf = ({ contents, pageId }: NotebookEditor) =>
  contents.pages.value
    .map(({ id }) => (id === pageId.value ? '[#]' : '#').replace('#', id.length > 1 ? '+' : id))
    .join('');
const LANDSCAPE_GRAPH =
  'xoj/template\r\ncopyLastPageSize=false\r\ncopyLastPageSettings=false\r\nsize=841,5x595.25\r\nbackgroundType=graph\r\nbackgroundTypeConfig=m1=40,rm=1\r\nbackgroundColor=#ffA0E8FF\r\n';

describe('pages', () => {
  it('are added before, after and at the end, and become current [XPP-11]', async () => {
    const { editor, run, stored } = await testNotebook(pages('AB'));
    const after = async (name: string) => (await run(name), sequenceOf(editor));
    expect([await after('page-after'), await after('page-before'), await after('page-at-end')]).toEqual([
      'A[+]B',
      'A[+]+B',
      'A++B[+]',
    ]);
    expect([await after('move-page-up'), await after('move-page-up')]).toEqual(['A++[+]B', 'A+[+]+B']);
    range(5).forEach(() => stored.undo());
    expect(sequenceOf(editor)).toBe('A[B]');
  });

  it('keep their order when no number is left between two', async () => {
    const { editor, run } = await testNotebook([...page('A'), ...page('B'), ...page('C')]);
    await run('page-after');
    expect(sequenceOf(editor)).toBe('A[+]BC');
  });

  it('are duplicated right after themselves, with layers and ink of their own [XPP-11]', async () => {
    const { editor, run, contents, strokes } = await testNotebook([
      ...pages('AB', { ruling: 'graph' }),
      layer(2),
      stroke('a', line, { layer: 'A 2' }),
    ]);
    await run('duplicate-page');
    expect([sequenceOf(editor), editor.page.ruling, contents.layersOf(editor.page.id).length]).toEqual([
      'A[+]B',
      'graph',
      2,
    ]);
    expect(strokes()).toMatchObject([{ points: line, layer: editor.layer.id }]);
    expect(contents.countOn('A')).toBe(1);
  });

  it('hand over to the next or the last when deleted, and the only one stays [XPP-11]', async () => {
    const { editor, run, unavailable, stored } = await testNotebook([
      ...pages('ABC'),
      stroke('b', line, { layer: 'B 1' }),
    ]);
    await run('next-page');
    await run('delete-page');
    expect([sequenceOf(editor), stored.get('b')]).toEqual(['A[C]', undefined]);
    await run('delete-page');
    expect([sequenceOf(editor), unavailable('delete-page')]).toEqual(['[A]', 'The only page cannot be deleted.']);
    stored.undo();
    stored.undo();
    expect(sequenceOf(editor)).toBe('A[B]C');
  });

  it('get an empty last one on writing, which goes with its stroke, or on scrolling to the end [XPP-11]', async () => {
    const { editor, shell, stored, frames } = await testNotebook(pages('AB'));
    shell.settings.set(appendsPage, 'writing');
    write(editor, stroke('a', line));
    expect(sequenceOf(editor)).toBe('[A]B');
    write(editor, stroke('b', line, { layer: 'B 1' }));
    expect(sequenceOf(editor)).toBe('[A]B+');
    stored.undo();
    expect(sequenceOf(editor)).toBe('A[B]');
    shell.settings.set(appendsPage, 'scrolling');
    write(editor, stroke('b', line, { layer: 'B 1' }));
    for (const by of [-9000, -9000, -9000]) {
      editor.view.panBy({ x: 0, y: by });
      frames.pass(300);
    }
    expect(sequenceOf(editor)).toBe('AB[+]');
  });

  it('turn by quarters with their ink [CNV-5]', async () => {
    const { editor, run, strokes } = await testNotebook([
      ...pages('A', { width: 200, height: 300 }),
      stroke('a', line),
    ]);
    await run('turn-page-right');
    expect([editor.page, strokes()[0]!.points]).toMatchObject([
      { width: 300, height: 200, turns: 1 },
      [280, 10, 280, 110],
    ]);
    await run('turn-page-left');
    expect([editor.page, strokes()[0]!.points]).toMatchObject([{ width: 200, height: 300, turns: 0 }, line]);
  });

  it('with much ink are changed in slices, as one named step of undo', async () => {
    const { editor, run, stored, contents } = await testNotebook([
      ...pages('A'),
      ...range(600).map((at) => stroke(`s${at}`, line)),
    ]);
    const duplicating = run('duplicate-page');
    expect(sequenceOf(editor)).toBe('[A]');
    await duplicating;
    expect([sequenceOf(editor), contents.countOn(editor.page.id), stored.history.value.undoes?.en]).toEqual([
      'A[+]',
      600,
      'Duplicate page',
    ]);
    await run('delete-page');
    stored.undo();
    await stored.settled();
    expect(sequenceOf(editor)).toBe('A[+]');
    await expect.poll(() => editor.view.scene.nodes.get(editor.layer.id)?.members?.all.size).toBe(600);
  });
});

describe('paper', () => {
  it('has formats either way up, and a spacing that leaves the rest of its ruling alone [XPP-12]', () => {
    const wide = oriented(FORMATS.a5!, true);
    expect([wide.width / UNITS.mm, formatOf(wide), formatOf({ width: 600, height: 800 })]).toEqual([
      expect.closeTo(210),
      'a5',
      undefined,
    ]);
    expect([withSpacing('r1=5,m1=40', 20), withSpacing('r1=5', 0), spacingIn('m1=40,r1=20')]).toEqual([
      'm1=40,r1=20',
      '',
      20,
    ]);
  });

  it('goes to one page, a new one or all but those of the PDF file [XPP-12]', async () => {
    const { editor, contents, run, stored } = await testNotebook([
      ...pages('AB'),
      ...page('C', { order: 9, background: 'pdf' }),
    ]);
    const colors = () => contents.pages.value.map(({ color }) => color).join(' ');
    await applyPaper(editor, editor.page, 'page', { ...paperOf(editor.page), color: 'red' });
    expect(colors()).toBe('red #ffffff #ffffff');
    await applyPaper(editor, editor.page, 'all', { ...paperOf(editor.page), color: 'tan' });
    expect(colors()).toBe('tan tan #ffffff');
    const file = {
      bytes: Uint8Array.of(1),
      blob: 'sha256:1',
      mediaType: 'image/png',
      sizes: [{ width: 20, height: 10 }],
    };
    await applyPaper(editor, editor.page, 'new', paperWithPicture(paperOf(editor.page), file), file);
    expect([sequenceOf(editor), editor.page]).toMatchObject([
      'A[+]BC',
      { background: 'picture', picture: 'sha256:1', height: A4.width / 2 },
    ]);
    expect([...(await stored.toFile()).blobs.keys()]).toEqual(['sha256:1']);
    await run('paper-staves');
    expect(editor.page).toMatchObject({ background: 'paper', ruling: 'staves' });
  });

  it('is copied to new pages unless a template is set, which travels as a file [XPP-12]', async () => {
    const download = vi.fn<(name: string, content: Blob | Uint8Array) => void>();
    const pickFile = async () => new File([LANDSCAPE_GRAPH], 'graph.xopt');
    const { editor, run, shell, workspace } = await testNotebook(pages('A', { ruling: 'staves', width: 300 }), {
      shell: { download, pickFile },
    });
    await run('page-after');
    expect(editor.page).toMatchObject({ ruling: 'staves', width: 300 });
    await run('load-template');
    await run('page-after');
    const paper = { ruling: 'graph', width: 841.5, height: 595.25, color: '#a0e8ff', config: 'm1=40,rm=1' };
    expect([editor.page, (await workspace.create()).page]).toMatchObject([paper, paper]);
    await run('save-template');
    expect(readTemplate(new TextDecoder().decode(download.mock.calls[0]![1] as Uint8Array))).toEqual(
      shell.settings.get(pageTemplate),
    );
  });

  it('of a template that is opened starts a notebook, and a faulty one names its line [XPP-12] [XPP-1]', async () => {
    const { workspace, shell } = await testNotebook();
    const file = new File([LANDSCAPE_GRAPH], 'Squares.xopt');
    expect([await templateTaker.claims(file), await templateTaker.claims(new File(['xoj'], 'a.xopt'))]).toEqual([
      true,
      false,
    ]);
    await openTemplate(workspace, file);
    expect(workspace.current.value).toMatchObject({
      page: { ruling: 'graph' },
      notebook: { stored: { title: 'Squares' } },
    });
    await expect(openTemplate(workspace, new File(['xoj/template\nsize=0x5'], 'a.xopt'))).rejects.toThrow(
      'a.xopt: The line "size=0x5" cannot be used.',
    );
    expect(shell.settings.get(pageTemplate)).toEqual(DEFAULT_TEMPLATE);
  });

  it('as a roll has no gaps, and grows ahead of the ink [CNV-3]', async () => {
    const { editor, run, contents, stored } = await testNotebook(pages('AB'));
    await run('extent-roll');
    expect(editor.drawing.cornerOf('B').y).toBe(A4.height);
    write(editor, stroke('b', [10, 900, 20, 900], { layer: 'B 1' }));
    expect(contents.page('B')!.height).toBeCloseTo(3 * A4.height);
    stored.undo();
    expect(contents.page('B')!.height).toBe(A4.height);
  });

  it('without bounds lies wherever the view goes, and takes ink there [CNV-3]', async () => {
    const unbounded = createRecord(notebookRecord, NOTEBOOK_ID, { extent: 'unbounded' });
    const { editor, drag, strokes, run } = await testNotebook([unbounded, ...pages('A', { ruling: 'graph' })]);
    const far = { x: -50_000, y: -50_000 };
    editor.view.moveTo({ ...far, zoom: 1 });
    drag([
      [far.x, far.y],
      [far.x + 50, far.y],
    ]);
    expect([editor.view.camera.value.x, strokes()[0]!.points[0]]).toEqual([far.x, expect.closeTo(far.x)]);
    expect(contains(editor.view.scene.boundsOf(paperId('A'))!, far)).toBe(true);
    await run('extent-pages');
    expect(contains(editor.view.scene.boundsOf(paperId('A'))!, far)).toBe(false);
  });
});

describe('layers', () => {
  const three = [
    ...pages('A'),
    layer(2),
    layer(3),
    ...range(3, 1).map((at) => stroke(`s${at}`, line, { layer: `A ${at}`, order: 5 - at })),
  ];

  it('are chosen with those above hidden, and take the ink [XPP-13]', async () => {
    const { editor, run, unavailable, drag, contents } = await testNotebook(three);
    const state = () => [editor.layer.id, [...editor.drawing.hidden.value].sort()];
    expect([unavailable('next-layer'), unavailable('top-layer')]).toEqual([
      'This is the top layer.',
      'This is the top layer.',
    ]);
    await run('previous-layer');
    await run('previous-layer');
    expect([...state(), unavailable('previous-layer')]).toEqual(['A 1', ['A 2', 'A 3'], 'This is the lowest layer.']);
    await run('next-layer');
    await run('show-layer');
    await run('show-background');
    expect(state()).toEqual(['A 2', ['A', 'A 2', 'A 3']]);
    drag([
      [50, 300],
      [90, 300],
    ]);
    expect([...state(), contents.objectsOf('A 2').length]).toEqual(['A 2', ['A', 'A 3'], 2]);
    await run('top-layer');
    expect(state()).toEqual(['A 3', ['A']]);
  });

  it('are added above the working one, renamed, copied, moved, merged and deleted [XPP-13]', async () => {
    const { editor, run, unavailable, contents, strokes, stored } = await testNotebook(three);
    const names = () =>
      contents
        .layersOf('A')
        .map(({ id, name }) => (name || id) + (id === editor.layer.id ? '*' : ''))
        .join();
    await run('previous-layer');
    await run('new-layer');
    await run('rename-layer', 'Bows');
    await run('rename-background', 'Score');
    expect([names(), editor.page.backgroundName]).toEqual(['A 1,A 2,Bows*,A 3', 'Score']);
    await run('duplicate-layer');
    await run('move-layer-up');
    expect(names()).toBe('A 1,A 2,Bows,A 3,Bows*');
    await run('delete-layer');
    for (const name of ['merge-layer-down', 'merge-layer-down', 'merge-layer-down']) await run(name);
    expect([names(), strokes().map(({ id }) => id)]).toEqual(['A 1*', ['s1', 's2', 's3']]);
    expect([unavailable('merge-layer-down'), unavailable('delete-layer')]).toEqual([
      'This is the lowest layer.',
      'The only layer cannot be deleted.',
    ]);
    stored.undo();
    expect(contents.objectsOf('A 2').map(({ id }) => id)).toEqual(['s2', 's3']);
  });
});
