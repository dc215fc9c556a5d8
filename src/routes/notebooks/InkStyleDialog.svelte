<script lang="ts">
  import type { Fields } from '../../lib/base/fields';
  import { text } from '../../lib/base/text';
  import { isHexColor } from '../../lib/canvas/colors';
  import { setStyle, type Style, styleOf } from '../../lib/notebook/styling';
  import { pen } from '../../lib/notebook/tools/nibs';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import FieldList from '../../lib/ui/FieldList.svelte';
  import type { DialogProps } from './parts';

  const { editor, onclose }: DialogProps = $props();

  const fields: Fields = pen.fields;
  const values = $derived.by(() => {
    void editor.notebook.stored.revision.value;
    return Object.fromEntries(Object.keys(fields).map((name) => [name, styleOf(editor, name as keyof Style)]));
  });

  function change(name: string, value: unknown): void {
    if (name !== 'color' || isHexColor(String(value))) setStyle(editor, name as keyof Style, value as never);
  }
</script>

<Dialog title={text('Colour and style', 'Farbe und Stil')} {onclose}>
  <FieldList
    {fields}
    {values}
    only={Object.keys(fields).filter((name) => values[name] !== undefined)}
    onchange={change}
  />
</Dialog>
