<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Highlighter from '@lucide/svelte/icons/highlighter';
  import Strikethrough from '@lucide/svelte/icons/strikethrough';
  import Underline from '@lucide/svelte/icons/underline';
  import { clamp } from '../../../lib/base/numbers';
  import { boxOfSize, centreOf, intersects } from '../../../lib/canvas/geometry';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { boxAround } from '../../../lib/notebook/pdf/lines';
  import { textSelectionOf } from '../../../lib/notebook/pdf/text-selection';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';
  import { onScreen } from './on-screen';

  const { editor }: { editor: NotebookEditor } = $props();

  /** In pixels. */
  const GAP = 8;
  const ACTIONS = { copy: Copy, highlight: Highlighter, underline: Underline, strike: Strikethrough };

  let width = $state(0);
  let height = $state(0);
  const selected = $derived(editor.part(textSelectionOf).selected.value);
  const bounds = $derived(selected?.isDone ? boxAround(selected.marks) : undefined);
  const corner = $derived.by(() => {
    if (!bounds || !selected) return undefined;
    const [place, size] = [onScreen(editor, selected.page.id, bounds), editor.view.size.value];
    if (!intersects(place, boxOfSize(size))) return undefined;
    const y = place.maxY + height + 2 * GAP < size.height ? place.maxY + GAP : place.minY - height - GAP;
    return { x: clamp(centreOf(place).x - width / 2, GAP, size.width - width - GAP), y: Math.max(GAP, y) };
  });

  /** The pages get the keys back once it has gone. */
  function handBack({ parentElement: pages }: HTMLElement): () => void {
    return () => queueMicrotask(() => document.activeElement === document.body && pages?.focus());
  }
</script>

{#if corner}
  <div
    class="card row"
    role="group"
    aria-label={t(messages.selected)}
    style:translate="{corner.x}px {corner.y}px"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    {@attach handBack}
  >
    {#each Object.entries(ACTIONS) as [name, icon] (name)}
      <CommandButton address="/notebook/pdf-{name}" {icon} iconOnly class="quiet" />
    {/each}
  </div>
{/if}
<p class="unseen" aria-live="polite">{selected?.isDone ? selected.words : ''}</p>

<style>
  div {
    position: absolute;
    inset: 0 auto auto 0;
    z-index: 1;
    gap: 2px;
    padding: var(--s1);
    box-shadow: var(--shadow);
    animation: appear var(--motion);
  }
</style>
