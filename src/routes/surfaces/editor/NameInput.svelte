<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { rename, renameProblem } from '../../../lib/surfaces/editing/actions';
  import type { SurfaceEditor } from '../../../lib/surfaces/editing/editor';
  import type { Owned, SurfaceObject } from '../../../lib/surfaces/records';
  import { getShell } from '../../../lib/ui/context';
  import TypedInput from '../../../lib/ui/TypedInput.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    editor: SurfaceEditor;
    record: SurfaceObject | Owned;
  }

  const { editor, record, ...rest }: Props = $props();
  const { notices } = getShell();

  function commit(name: string): void {
    if (!renameProblem(editor, record, name)) void notices.attempt(() => rename(editor, record, name));
  }
</script>

<TypedInput
  value={record.name}
  problemOf={(typed) => renameProblem(editor, record, typed.trim())}
  oncommit={(typed) => commit(typed.trim())}
  {...rest}
/>
