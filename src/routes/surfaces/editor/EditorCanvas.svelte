<script lang="ts">
  import { untrack } from 'svelte';
  import { text } from '../../../lib/base/text';
  import { mountView } from '../../../lib/canvas/browser/mount';
  import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
  import type { Point } from '../../../lib/canvas/geometry';
  import { deleteRecords, paste } from '../../../lib/surfaces/editing/actions';
  import { clipOf, readClip, writeClip } from '../../../lib/surfaces/editing/clips';
  import { EDITOR_SETTINGS, type SurfaceEditor } from '../../../lib/surfaces/editing/editor';
  import { copiedOf, renamingOf } from '../../../lib/surfaces/editing/open-editor';
  import { decorate } from '../../../lib/surfaces/editing/overlay';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { isObject, isOwned } from '../../../lib/surfaces/records';
  import { THEMES } from '../../../lib/surfaces/theme';
  import { type Cargo, type Landing, receiving } from '../../../lib/ui/carrying';
  import { getShell } from '../../../lib/ui/context';
  import { contextMenu } from '../../../lib/ui/context-menu';
  import { TEXT_ENTRY } from '../../../lib/ui/keyboard';
  import { t } from '../../../lib/ui/language.svelte';
  import { dropOf } from './cargo';
  import ContextMenu, { type MenuPlace } from './ContextMenu.svelte';
  import { CONTEXT_MENU } from './menus';
  import { messages } from './messages';
  import RenamePopover from './RenamePopover.svelte';

  const { editor, open }: { editor: SurfaceEditor; open: OpenSurface } = $props();
  const { settings, notices } = getShell();

  let canvas = $state<HTMLElement>();
  let menu = $state.raw<MenuPlace>();
  let isHolding = false;
  const theme = $derived(THEMES[editor.tree.surface.theme]);
  const isEmpty = $derived(editor.shown.tree.membersOf(editor.page.value).length === 0);
  const renaming = untrack(() => open.part(renamingOf));
  const renamed = $derived(editor.tree.get(renaming.value ?? ''));
  const step = $derived(editor.gridStep);
  const announcement = $derived.by(() => {
    const { records } = editor;
    const what = records.length === 1 ? String(records[0]!.name) : t(messages.objects(records.length));
    return records.length > 0 ? t(messages.selected(what)) : '';
  });

  $effect(() => {
    void step;
    untrack(() => decorate(editor));
  });

  const mount = (element: HTMLElement): (() => void) =>
    untrack(() => {
      const { view, navigation } = editor;
      const stops = [editor.attach(), mountView(element, view, navigation), () => rasteriser().release(view.scene)];
      return () => stops.forEach((stop) => stop());
    });

  function onPage({ x, y }: Point): Point {
    const { left, top } = canvas!.getBoundingClientRect();
    return editor.view.toScene({ x: x - left, y: y - top });
  }

  function receive(cargo: Cargo): Landing | undefined {
    const drop = dropOf(editor, cargo);
    return (
      drop && {
        over: (at) => drop.over(at && onPage(at)),
        drop(at) {
          drop.drop(onPage(at));
          canvas?.focus();
        },
      }
    );
  }

  function openMenu(_: Element, at: Point | undefined): void {
    if (editor.isTrying.value) return;
    editor.navigation.cancel();
    menu = { anchor: canvas!, at };
  }

  /** Text fields and dialogs keep their own keys and clipboard. */
  function isOurs(event: Event): boolean {
    const target = event.composedPath()[0] as Element;
    return !target.closest?.(`${TEXT_ENTRY}, dialog`);
  }

  function hold(event: KeyboardEvent): void {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (event.key?.toLowerCase() === 'e' && isPlain && isOurs(event) && !editor.isTrying.value)
      editor.isTrying.value = isHolding = true;
  }

  function letGo(): void {
    if (isHolding) editor.isTrying.value = isHolding = false;
  }

  function copy(event: ClipboardEvent): void {
    const ids = editor.selection.value;
    if (
      !isOurs(event) ||
      ids.length === 0 ||
      (document.activeElement !== canvas && getSelection()?.isCollapsed === false)
    )
      return;
    event.preventDefault();
    const clip = (open.workspace.part(copiedOf).value = clipOf(editor.tree, ids));
    event.clipboardData!.setData('text/plain', writeClip(clip));
    if (event.type === 'cut') void notices.attempt(() => deleteRecords(editor, ids, text('Cut', 'ausschneiden')));
  }

  function onpaste(event: ClipboardEvent): void {
    if (!isOurs(event)) return;
    const words = event.clipboardData!.getData('text/plain');
    void notices.attempt(() => {
      const clip = readClip(words);
      if (clip) paste(editor, clip, text('Paste', 'Einfügen'));
    });
  }
</script>

<svelte:window onkeydown={hold} onkeyup={({ key }) => key?.toLowerCase() === 'e' && letGo()} onblur={letGo} />
<svelte:document oncopy={copy} oncut={copy} {onpaste} />

<div class="stage" style:background={theme.ground} style:color={theme.text}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={canvas}
    class="canvas"
    role="application"
    tabindex="0"
    aria-label={t(messages.canvas)}
    {@attach mount}
    {@attach receiving(receive)}
    {@attach contextMenu(openMenu)}
  ></div>
  {#if editor.isTrying.value}<div class="trying"></div>{/if}
  {#if settings.get(EDITOR_SETTINGS.hints)}
    {#if isEmpty}<p class="start">{t(messages.start)}</p>
    {:else}
      <p class="hint clip" style:background={theme.ground}>
        {t(editor.isTrying.value ? messages.hintTrying : announcement ? messages.hintChosen : messages.hintIdle)}
      </p>
    {/if}
  {/if}
  <p class="unseen" role="status">{announcement}</p>
</div>
<ContextMenu bind:place={menu} groups={CONTEXT_MENU} />
{#if canvas && (isObject(renamed) || isOwned(renamed))}
  <RenamePopover {editor} record={renamed} {canvas} onclose={() => (renaming.value = undefined)} />
{/if}

<style>
  .stage {
    position: relative;
    flex: 1;
    min-height: 120px;
  }
  .canvas,
  .trying {
    position: absolute;
    inset: 0;
    overflow: clip;
    outline: none;
    user-select: none;
  }
  .trying {
    border: 2px solid var(--fired);
    pointer-events: none;
  }
  .start,
  .hint {
    position: absolute;
    color: color-mix(in srgb, currentColor 70%, transparent);
    pointer-events: none;
  }
  .start {
    inset: 45% 20% auto;
    text-align: center;
  }
  .hint {
    bottom: 2px;
    left: 50%;
    max-width: 96%;
    padding: 0 var(--s2);
    border-radius: var(--r1);
    font-size: 11px;
    translate: -50%;
  }
</style>
