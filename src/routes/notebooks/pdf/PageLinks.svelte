<script lang="ts">
  import { untrack } from 'svelte';
  import { distance, heightOf, type Point, widthOf } from '../../../lib/canvas/geometry';
  import { SELECTION_COLOR } from '../../../lib/canvas/handles';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { watchSight } from '../../../lib/notebook/pdf/in-sight';
  import { describeTarget, follow, type Link, linksOf } from '../../../lib/notebook/pdf/links';
  import { isStroke } from '../../../lib/notebook/records';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';
  import { onScreen } from './on-screen';

  const { editor }: { editor: NotebookEditor } = $props();

  /** A press that moves further, in pixels, is a drag. */
  const SLOP = 6;
  /** A touch that lasts longer, in ms, is a hand at rest. */
  const LONGEST_TAP = 700;

  const links = $derived(editor.part(linksOf));
  /** With the other tools, a press on a link writes on it. */
  const isReading = $derived(['hand', 'pdf-text', 'pdf-rectangle'].includes(editor.toolbox.tool.value.kind));
  let pointed = $state.raw<Link>();
  const place = $derived(pointed && onScreen(editor, pointed.pageId, pointed.box));

  const go = ({ target }: Link): unknown => editor.workspace.shell.notices.attempt(() => follow(editor, target));

  function focus(link: Link): void {
    editor.part(viewerOf).reveal(link.pageId, link.box);
    pointed = link;
  }

  function listen({ parentElement }: HTMLElement): () => void {
    const [pages, stopped] = [parentElement!, new AbortController()];
    const on = (type: `pointer${'down' | 'move' | 'up' | 'leave'}`, handle: (event: PointerEvent) => unknown): void =>
      pages.addEventListener(type, handle, { signal: stopped.signal });
    const linkAt = (event: PointerEvent): Link | undefined => {
      if (event.target !== pages || !(isReading || (event.pointerType === 'touch' && editor.navigation.fingersPan)))
        return;
      const { left, top } = pages.getBoundingClientRect();
      return links.at({ x: event.clientX - left, y: event.clientY - top });
    };
    let press: (Point & { link: Link | undefined; time: number }) | undefined;
    const isResting = ({ pointerType: type, width, height, timeStamp: time }: PointerEvent): boolean =>
      type === 'touch' &&
      (editor.navigation.isHand({ type, breadth: Math.max(width, height), time }) ||
        time - (press?.time ?? time) > LONGEST_TAP);
    on('pointerdown', (event) => {
      press = undefined;
      if (event.isPrimary && event.button === 0 && !isResting(event))
        press = { x: event.x, y: event.y, link: linkAt(event), time: event.timeStamp };
    });
    on('pointermove', (event) => {
      if (press && (distance(press, event) > SLOP || isResting(event))) press = undefined;
      pointed = event.buttons === 0 ? linkAt(event) : press?.link;
    });
    on('pointerup', (event) => {
      if (press?.link && !isResting(event)) go(press.link);
      press = pointed = undefined;
    });
    on('pointerleave', () => (press = pointed = undefined));
    const refresh = (): void => void links.refresh();
    const stops = untrack(() => {
      refresh();
      return [
        watchSight(editor, refresh),
        editor.notebook.stored.onChange(
          ({ put, removed }) => (removed.length > 0 || !put.every(isStroke)) && refresh(),
        ),
      ];
    });
    return () => {
      stopped.abort();
      stops.forEach((stop) => stop());
    };
  }
</script>

<div class="unseen" role="group" aria-label={t(messages.links)} {@attach listen}>
  {#each isReading ? links.all.value : [] as link, at (at)}
    <button onclick={() => go(link)} onfocus={() => focus(link)} onblur={() => (pointed = undefined)}>
      {t(describeTarget(editor, link.target))}
    </button>
  {/each}
</div>
{#if pointed && place}
  <i
    class="pointed-link"
    style:outline-color={SELECTION_COLOR}
    style:translate="{place.minX}px {place.minY}px"
    style:width="{widthOf(place)}px"
    style:height="{heightOf(place)}px"
  ></i>
  <p class="clip" aria-hidden="true">{t(describeTarget(editor, pointed.target))}</p>
{/if}

<style>
  i,
  p {
    position: absolute;
    z-index: 1;
    border-radius: var(--r1);
    pointer-events: none;
  }
  i {
    inset: 0 auto auto 0;
    outline: 2px solid;
  }
  p {
    inset: auto auto var(--s2) var(--s2);
    max-width: 70%;
    padding: 2px var(--s2);
    border: 1px solid var(--line);
    background: var(--panel);
  }
  :global([role='application']:has(> .pointed-link)) {
    cursor: pointer !important;
  }
</style>
