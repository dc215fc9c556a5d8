<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../../lib/base/numbers';
  import { rename, renameProblem } from '../../../lib/surfaces/editing/actions';
  import type { SurfaceEditor } from '../../../lib/surfaces/editing/editor';
  import { boxOf, isPlaced } from '../../../lib/surfaces/editing/places';
  import { isObject, type Owned, type SurfaceObject } from '../../../lib/surfaces/records';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import Popover from '../../../lib/ui/Popover.svelte';
  import { messages } from './messages';

  interface Props {
    editor: SurfaceEditor;
    record: SurfaceObject | Owned;
    /** It opens on the object there, or in the corner for what has no place. */
    canvas: HTMLElement;
    onclose: () => void;
  }

  const { editor, record, canvas, onclose }: Props = $props();
  const { notices } = getShell();
  const anchor = untrack(() => document.activeElement?.closest<HTMLElement>('[role=tree]') ?? canvas);
  const at = untrack(() => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const box = isObject(record) && isPlaced(record) ? boxOf(editor.tree, record) : undefined;
    const { x, y } = box ? editor.view.toScreen({ x: box.minX, y: box.minY }) : { x: 0, y: 0 };
    return { x: left + clamp(x, 4, width), y: top + clamp(y, 4, height) };
  });

  let typed = $state(untrack(() => record.name));
  const problem = $derived(renameProblem(editor, record, typed.trim()));

  function onsubmit(event: Event): void {
    event.preventDefault();
    if (problem) return;
    void notices.attempt(() => rename(editor, record, typed.trim()));
    onclose();
  }
</script>

<Popover {anchor} {at} {onclose}>
  <form {onsubmit}>
    <input
      bind:value={typed}
      aria-label={t(messages.newName)}
      aria-invalid={problem ? true : undefined}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      onfocus={(event) => event.currentTarget.select()}
    />
    {#if problem}<p class="problem" role="alert">{t(problem)}</p>{/if}
  </form>
</Popover>

<style>
  form {
    width: 220px;
    padding: var(--s1);
  }
</style>
