<script lang="ts">
  import { text } from '../../../lib/base/text';
  import { isHexColor } from '../../../lib/canvas/colors';
  import { textStyleFields, typeFields } from '../../../lib/notebook/objects/text-style';
  import { typingOf } from '../../../lib/notebook/objects/typing';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import type { DialogProps } from '../parts';

  const { editor, onclose }: DialogProps = $props();

  const typing = $derived(editor.part(typingOf));

  function change(name: string, value: unknown): void {
    if (name !== 'color' || isHexColor(String(value)))
      void editor.workspace.shell.notices.attempt(() => typing.restyle({ [name]: value }));
  }
</script>

<Dialog title={text('Font and text style', 'Schrift und Textstil')} {onclose}>
  <FieldList fields={typing.texts.length > 0 ? textStyleFields : typeFields} values={typing.style} onchange={change} />
</Dialog>
