<script lang="ts">
  import { isModifier, MODIFIERS, withoutSide } from '../../../lib/protocols/keys';
  import { formatKeystrokes, type KeyStep, MAX_KEY_STEPS } from '../../../lib/protocols/keystrokes';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import Picker from '../../../lib/ui/Picker.svelte';
  import { ANY_KEYS } from '../../../lib/ui/engine-lists';
  import { words } from './messages';
  import { codeOf } from './own-window';

  interface Props {
    /** How much it keeps: all that is typed, the latest keys held together, or the latest key. */
    keeps: 'sequence' | 'chord' | 'key';
    onuse: (keys: string) => void;
    onclose: () => void;
  }

  const { keeps, onuse, onclose }: Props = $props();

  /** Finished chords, then the one whose keys are still down. */
  let done = $state.raw<KeyStep[][]>([]);
  let open = $state.raw<KeyStep[]>([]);
  let latched = $state<string[]>([]);
  let area = $state<HTMLElement>();

  const held = $derived(
    open.filter(({ key }, at) => open[at]!.down && !open.slice(at + 1).some((step) => step.key === key)),
  );
  const closed = $derived([...open, ...held.toReversed().map(({ key }) => ({ key, down: false }))]);
  const steps = $derived([...done.flat(), ...closed]);
  const notation = $derived(
    keeps === 'key' ? (steps.findLast(({ down }) => down)?.key ?? '') : formatKeystrokes(steps),
  );

  function press(key: string): void {
    if (steps.length + 2 > MAX_KEY_STEPS || held.some((step) => step.key === key)) return;
    if (keeps !== 'sequence') [done, open] = [[], held];
    open = [...open, { key, down: true }];
  }

  /** Keys pressed after a modifier come up with it, so that the notation nests however the fingers lift. */
  function release(key: string): void {
    const at = held.findIndex((step) => step.key === key);
    if (at < 0) return;
    // In fast typing the next key goes down before this one is up, and was not meant to be held with it.
    if (keeps === 'sequence' && !isModifier(key) && at < held.length - 1)
      open = open.toSpliced(open.indexOf(held[at]!) + 1, 0, { key, down: false });
    else if (at === 0) [done, open] = [[...done, closed], []];
    else
      open = [
        ...open,
        ...held
          .slice(at)
          .toReversed()
          .map((step) => ({ key: step.key, down: false })),
      ];
  }

  function tap(key: string): void {
    const keys = [...latched, key];
    keys.forEach(press);
    release(keys[0]!);
    latched = [];
    area?.focus();
  }

  function keyOf(event: KeyboardEvent): string | undefined {
    const code = codeOf(event);
    return code && keeps !== 'key' ? withoutSide(code) : code;
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = keyOf(event);
    const isAlone = held.every((step) => step.key === 'Shift');
    if (!key || (isAlone && (key === 'Tab' || key === 'Escape'))) return void (open = []);
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Backspace' && held.length === 0) done = done.slice(0, -1);
    else if (event.repeat) return;
    else if (latched.length > 0 && !isModifier(key)) tap(key);
    else press(key);
  }

  function use(): void {
    onuse(notation);
    onclose();
  }
</script>

<Dialog title={words.record} {onclose}>
  <input
    bind:this={area}
    readonly
    data-autofocus
    aria-label={t(words.recorder.area)}
    placeholder={t(words.recorder.press)}
    value={notation}
    {onkeydown}
    onkeyup={(event) => release(keyOf(event) ?? '')}
    onblur={() => release(held[0]?.key ?? '')}
  />
  <p class="muted">{t(words.recorder.hint)}</p>
  <div class="row wrap">
    {#each ['Tab', 'Backspace', 'Escape'] as key (key)}<button onclick={() => tap(key)}>{key}</button>{/each}
    <div class="grow">
      <Picker label={t(words.recorder.special)} class="button" options={() => ANY_KEYS} onpick={tap}>
        {t(words.recorder.special)}…
      </Picker>
    </div>
  </div>
  {#if keeps !== 'key'}
    <div class="row wrap" role="group" aria-label={t(words.recorder.hold)}>
      <span class="muted">{t(words.recorder.hold)}</span>
      {#each MODIFIERS as key (key)}
        <label class="check"><input type="checkbox" value={key} bind:group={latched} />{key}</label>
      {/each}
    </div>
  {/if}
  {#snippet actions()}
    <button disabled={!notation} onclick={() => (([done, open] = [[], []]), area?.focus())}>
      {t(words.recorder.clear)}
    </button>
    <button class="primary" disabled={!notation} onclick={use}>{t(words.recorder.use)}</button>
  {/snippet}
</Dialog>

<style>
  input[readonly] {
    height: 80px;
    font-size: 20px;
    text-align: center;
  }
</style>
