<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { clamp } from '../../../lib/base/numbers';
  import { text } from '../../../lib/base/text';
  import { MAX_STRING_LENGTH } from '../../../lib/base/validate';
  import { compose, scaleOf, scaling, translation } from '../../../lib/canvas/geometry';
  import { SELECTION_COLOR } from '../../../lib/canvas/handles';
  import { shortcutOf } from '../../../lib/commands/shortcuts';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { matrixOf } from '../../../lib/notebook/looks';
  import { fontOf, spacingOf, TAB_STOP, textLayout } from '../../../lib/notebook/looks/text';
  import { pageToScreen } from '../../../lib/notebook/objects/selector';
  import { typingOf } from '../../../lib/notebook/objects/typing';
  import type { TextObject } from '../../../lib/notebook/records';
  import { IS_MAC } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';

  const { editor, object, refocus }: { editor: NotebookEditor; object: TextObject; refocus: () => void } = $props();

  /** In pixels. It is laid out at its size on screen, for a sharp caret, unless a browser would clamp that or zoom to it. */
  const [LEAST_SIZE, GREATEST_SIZE] = [16, 400];
  /** In font sizes: room for the next letter, so that the field never scrolls. */
  const SLACK = 2;
  const STYLE_COMMAND = /^\/notebook\/text-/;

  const typing = untrack(() => editor.part(typingOf));
  let probe = $state<HTMLElement>();
  /** Where the browser puts the first baseline, in the field's pixels. */
  let baseline = $state(0);

  const toScreen = $derived(
    compose(pageToScreen(editor, editor.contents.pageOf(object) ?? editor.page), matrixOf(object)),
  );
  const size = $derived(clamp(object.size * scaleOf(toScreen), LEAST_SIZE, GREATEST_SIZE));
  /** The field's pixels to a unit of the text. */
  const unit = $derived(size / object.size);
  const spacing = $derived(spacingOf(object));
  const font = $derived.by(() => {
    const { family, bold, italic } = fontOf(object);
    return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px/${spacing.lineHeight} ${family}`;
  });
  const layout = $derived(textLayout(object, editor.drawing.measure));
  const slack = $derived(object.wrap > 0 ? 0 : SLACK * size);
  const transform = $derived.by(() => {
    const left = -slack * { left: 0, center: 0.5, right: 1 }[object.align];
    return `matrix(${compose(toScreen, scaling(1 / unit), translation(left, spacing.ascent * size - baseline)).join()})`;
  });

  $effect(() => {
    void font;
    baseline = probe?.offsetTop ?? 0;
  });

  function start(field: HTMLTextAreaElement): () => void {
    const { clicked } = typing;
    void tick().then(() => {
      const { left, top } = field.parentElement?.getBoundingClientRect() ?? { left: 0, top: 0 };
      const caret = clicked && document.caretPositionFromPoint?.(left + clicked.x, top + clicked.y);
      const at = caret?.offsetNode === field ? caret.offset : field.value.length;
      field.focus({ preventScroll: true });
      field.setSelectionRange(at, at);
    });
    return () => queueMicrotask(() => document.activeElement === document.body && refocus());
  }

  function oninput({ currentTarget: { value, selectionEnd } }: Event & { currentTarget: HTMLTextAreaElement }): void {
    typing.write(value);
    if (selectionEnd === value.length) typing.revealEnd();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { commands } = editor.workspace.shell;
    const shortcut = event.isComposing ? undefined : shortcutOf(event, IS_MAC);
    const address = shortcut?.startsWith('Mod+') ? commands.forShortcut(shortcut, 'notebooks')?.address : undefined;
    if (shortcut === 'Escape' || shortcut === 'Mod+Enter') {
      refocus();
      typing.finish();
    } else if (address && STYLE_COMMAND.test(address)) void commands.run(address);
    else return;
    event.preventDefault();
  }
</script>

<div class="probe" style:font aria-hidden="true">x<span bind:this={probe}></span></div>
<textarea
  aria-label={t(text('Text on the page', 'Text auf der Seite'))}
  maxlength={MAX_STRING_LENGTH}
  wrap={object.wrap > 0 ? 'soft' : 'off'}
  value={object.text}
  style:transform
  style:font
  style:width="{layout.width * unit + slack}px"
  style:min-height="{layout.height * unit}px"
  style:color={object.color}
  style:outline-color={SELECTION_COLOR}
  style:tab-size={TAB_STOP}
  style:text-align={object.justify && object.wrap > 0 ? 'justify' : object.align}
  style:text-align-last={object.align}
  style:text-decoration={object.url ? 'underline' : undefined}
  {oninput}
  {onkeydown}
  {@attach start}></textarea>

<style>
  textarea,
  .probe {
    position: absolute;
    top: 0;
    left: 0;
    text-rendering: geometricPrecision;
  }
  textarea {
    padding: 0;
    border: 0;
    border-radius: 0;
    outline: 1px dashed;
    outline-offset: 3px;
    overflow: hidden;
    background: none;
    filter: var(--view-filter, none);
    transform-origin: 0 0;
    field-sizing: content;
    resize: none;
    user-select: text;
  }
  .probe {
    visibility: hidden;
    white-space: pre;
  }
  span {
    display: inline-block;
  }
</style>
