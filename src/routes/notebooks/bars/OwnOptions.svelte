<script lang="ts">
  import { isStyle, optionAddress, ownOptions } from '../../../lib/notebook/bars/options';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { setStyle, styleOf } from '../../../lib/notebook/styling';
  import type { ToolKind } from '../../../lib/notebook/toolbox';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';

  /** The options of a tool that have no button of their own. */
  const { editor, kind }: { editor: NotebookEditor; kind: ToolKind } = $props();

  const only = $derived(
    Object.keys(kind.fields).filter((name) => name === 'fillOpacity' || !isStyle(name, kind.fields[name]!)),
  );

  function change(name: string, value: unknown): void {
    if (name === 'fillOpacity' && styleOf(editor, name) !== undefined) setStyle(editor, name, Number(value));
    else editor.toolbox.set(kind, name, value);
  }
</script>

{#if editor.workspace.shell.commands.picker.value}
  {#each ownOptions(kind) as name (name)}<CommandButton address={optionAddress(kind, name)} />{/each}
  {#if only.includes('fillOpacity')}<CommandButton address="/notebook/fill-opacity" />{/if}
{:else}
  <FieldList fields={kind.fields} {only} values={editor.toolbox.valuesOf(kind)} onchange={change} />
{/if}
