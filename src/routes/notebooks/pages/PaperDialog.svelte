<script lang="ts">
  import { untrack } from 'svelte';
  import { field } from '../../../lib/base/fields';
  import { clamp } from '../../../lib/base/numbers';
  import { explain, joinTexts, Problem, type Text } from '../../../lib/base/text';
  import type { Size } from '../../../lib/canvas/geometry';
  import { PDF, type PictureFile } from '../../../lib/canvas/picture-files';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { applyPaper, paperWithPicture, type Scope } from '../../../lib/notebook/pages/applying';
  import { type Paper, paperOf } from '../../../lib/notebook/pages/paper';
  import { backgroundOf } from '../../../lib/notebook/pdf/background';
  import { MAX_LENGTH, pageRecord } from '../../../lib/notebook/records';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { readPicture } from '../../media/pictures';
  import { words } from './messages';
  import PaperFields from './PaperFields.svelte';

  const { editor, onclose }: { editor: NotebookEditor; onclose: () => void } = $props();

  const { page, contents, workspace } = untrack(() => ({ ...editor, page: editor.page }));
  const { background, pdfPage } = pageRecord.fields;
  const hasPdf = untrack(() => contents.notebook.pdf !== '');

  let paper = $state.raw(paperOf(page));
  let scope = $state<Scope>('page');
  let picture = $state.raw<PictureFile>();
  /** The image, until it is stored and can be drawn like any other. */
  let pictureUrl = $state<string>();
  let pdfSizes = $state.raw<readonly (Size | undefined)[]>([]);
  let problem = $state.raw<Text>();

  const fields = $derived({
    scope: field.choice(words.applyTo, 'page', { page: words.thisPage, all: words.allPages, new: words.newPage }),
    background: {
      ...background,
      options: Object.fromEntries(
        Object.entries(background.options).filter(([name]) => name !== 'pdf' || hasPdf || page.background === 'pdf'),
      ),
    },
    pdfPage: field.integer(pdfPage.label, 1, 1, pdfSizes.length, {
      shown: () => paper.background === 'pdf' && pdfSizes.length > 0,
    }),
  });
  const lacksImage = $derived(paper.background === 'picture' && !paper.picture && !paper.picturePath);
  const change = (values: Partial<Paper>): void => void (paper = { ...paper, ...values });

  void untrack(() => editor.part(backgroundOf).ask('sizes')).then((sizes = []) => (pdfSizes = sizes));
  $effect(() => {
    const url = pictureUrl;
    return () => url && URL.revokeObjectURL(url);
  });

  function onchange(name: string, value: unknown): void {
    if (name === 'scope') return void (scope = value as Scope);
    change({ [name]: value, turns: 0 });
    const size = paper.background === 'pdf' && pdfSizes[paper.pdfPage - 1];
    if (size) change({ width: clamp(size.width, 1, MAX_LENGTH), height: clamp(size.height, 1, MAX_LENGTH) });
  }

  async function chooseImage(): Promise<void> {
    const file = await workspace.shell.pickFile();
    if (!file) return;
    try {
      const read = await readPicture(file);
      if (read.mediaType === PDF) throw new Problem(words.pdfIsNoImage);
      [picture, problem] = [read, undefined];
      pictureUrl = URL.createObjectURL(new Blob([read.bytes as BlobPart], { type: read.mediaType }));
      paper = paperWithPicture(paper, read);
    } catch (error) {
      problem = joinTexts([file.name, explain(error)], ': ');
    }
  }

  function apply(): void {
    void workspace.shell.notices.attempt(() => applyPaper(editor, page, scope, paper, picture));
    onclose();
  }
</script>

<Dialog title={words.paper} {onclose} wide>
  <PaperFields {editor} {paper} image={paper.background === 'picture' ? pictureUrl : undefined} onchange={change}>
    <FieldList {fields} values={{ ...paper, scope }} {onchange} />
    {#if paper.background === 'picture'}<button onclick={chooseImage}>{t(words.chooseImage)}</button>{/if}
  </PaperFields>
  {#if problem}<p class="problem" role="alert">{t(problem)}</p>{/if}
  {#if scope === 'all'}<p class="muted">{t(words.allHelp)}</p>{/if}
  {#snippet actions()}
    <button onclick={onclose}>{t(words.cancel)}</button>
    <button class="primary" disabled={lacksImage} onclick={apply}>{t(words.apply)}</button>
  {/snippet}
</Dialog>
