<script lang="ts">
  import { field } from '../../../lib/base/fields';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { DEGREE } from '../../../lib/notebook/shapes/vectors';
  import { GRID_SETTINGS, roomAbove, roomBeside } from '../../../lib/notebook/viewing/settings';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';
  import type { Setting } from '../../../lib/store/settings';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { editor, onclose }: { editor: NotebookEditor; onclose: () => void } = $props();

  const SHOWN: readonly Setting<unknown>[] = [...GRID_SETTINGS, roomBeside, roomAbove];
  const fields = {
    ...Object.fromEntries(SHOWN.map((each) => [each.key, each.field!])),
    angle: field.number(words.angle, 0, { min: -360, max: 360 }),
  };
  const viewer = $derived(editor.part(viewerOf));
  const values = $derived({
    ...Object.fromEntries(SHOWN.map((each) => [each.key, editor.settings.get(each)])),
    angle: viewer.angle / DEGREE,
  });

  function onchange(name: string, value: unknown): void {
    const setting = SHOWN.find(({ key }) => key === name);
    if (setting) editor.settings.set(setting, value);
    else viewer.turnTo(Number(value) * DEGREE);
  }
</script>

<Dialog title={words.layout} {onclose}>
  <FieldList {fields} {values} {onchange} roomy />
  {#snippet actions()}<button class="primary" onclick={onclose}>{t(words.done)}</button>{/snippet}
</Dialog>
