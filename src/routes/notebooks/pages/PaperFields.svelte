<script lang="ts" module>
  import type { Unit } from '../../../lib/notebook/pages/paper';
  import { localValue } from '../../../lib/store/settings';

  const lengthUnit = localValue<Unit>('notebook.pages.unit', 'cm');
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { field } from '../../../lib/base/fields';
  import { verbatim } from '../../../lib/base/text';
  import { newPage } from '../../../lib/notebook/document-kind';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import {
    formatOf,
    FORMATS,
    isLandscape,
    oriented,
    type Paper,
    spacingIn,
    UNITS,
    withSpacing,
  } from '../../../lib/notebook/pages/paper';
  import { MAX_LENGTH, pageRecord } from '../../../lib/notebook/records';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';
  import { previewSize, previewsOf } from './previews';

  interface Props {
    editor: NotebookEditor;
    paper: Partial<Paper>;
    /** The address of an image to show in place of the preview. */
    image?: string | undefined;
    onchange: (change: Partial<Paper>) => void;
    /** Above the fields. */
    children: Snippet;
  }

  const { editor, paper, image, onchange, children }: Props = $props();

  const ROOM = { width: 190, height: 260 };
  const { width, height, color, ruling } = pageRecord.fields;

  const page = $derived(newPage(paper, 'sample')[0]);
  const size = $derived(previewSize(page, ROOM));
  const unit = $derived(editor.settings.get(lengthUnit));
  const inUnit = (points: number): number => Number((points / UNITS[unit]).toFixed(2));
  const side = $derived({ min: Math.ceil(100 / UNITS[unit]) / 100, max: Math.floor(MAX_LENGTH / UNITS[unit]) });
  const fields = $derived({
    format: field.choice<string>(words.format, 'custom', {
      ...Object.fromEntries(Object.entries(FORMATS).map(([name, { label }]) => [name, label])),
      custom: words.custom,
    }),
    orientation: field.choice(words.orientation, 'portrait', { portrait: words.portrait, landscape: words.landscape }),
    unit: field.choice<string>(
      words.unit,
      'cm',
      Object.fromEntries(Object.keys(UNITS).map((name) => [name, verbatim(name)])),
    ),
    width: field.number(width.label, 0, side),
    height: field.number(height.label, 0, side),
    ...(page.background === 'paper' && {
      color,
      ruling,
      spacing: field.number(words.spacing, 0, {
        min: 0,
        max: side.max,
        help: words.spacingHelp,
        shown: () => page.ruling !== 'plain' && page.ruling !== 'staves',
      }),
    }),
  });
  /** Custom was picked while the size is still that of a format. */
  let isCustom = $state(false);
  const values = $derived({
    ...page,
    format: (!isCustom && formatOf(page)) || 'custom',
    orientation: isLandscape(page) ? 'landscape' : 'portrait',
    unit,
    width: inUnit(page.width),
    height: inUnit(page.height),
    spacing: inUnit(spacingIn(page.config)),
  });

  function change(name: string, value: unknown): void {
    const points = Number(value) * UNITS[unit];
    if (name === 'unit') editor.settings.set(lengthUnit, value as Unit);
    else if (name === 'format') {
      isCustom = value === 'custom';
      if (!isCustom) onchange(oriented(FORMATS[String(value)]!, isLandscape(page)));
    } else if (name === 'orientation') onchange(oriented(page, value === 'landscape'));
    else if (name === 'spacing') onchange({ config: withSpacing(page.config, points) });
    else if (name === 'ruling') onchange({ ruling: value as Paper['ruling'], config: '' });
    else onchange({ [name]: name === 'color' ? value : points });
  }
</script>

<div class="row wrap both">
  <div class="stack grow form">
    {@render children()}
    <FieldList {fields} {values} onchange={change} />
  </div>
  <div class="desk" role="img" aria-label={t(words.preview)}>
    {#if image}<img src={image} alt="" width={size.width} height={size.height} />{:else}<canvas
        style:width="{size.width}px"
        style:height="{size.height}px"
        style:background={page.color}
        {@attach editor.part(previewsOf).ofPaper(page, size)}
      ></canvas>{/if}
  </div>
</div>

<style>
  .both {
    align-items: start;
    justify-content: center;
    gap: var(--s5);
  }
  .form {
    flex-basis: 280px;
    gap: var(--s1);
  }
  .desk {
    display: grid;
    place-items: center;
    width: 230px;
    height: 300px;
    border-radius: var(--r2);
    background: var(--raised);
  }
  img,
  canvas {
    box-shadow: 0 1px 6px #0004;
  }
</style>
