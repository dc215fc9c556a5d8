<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { Calibration, type Travel } from '../../../lib/controllers/calibration';
  import type { ProfileEditor } from '../../../lib/controllers/profile-editor';
  import type { Controller } from '../../../lib/hid/controller';
  import { undoOfLast } from '../../../lib/store/undoing';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import { getScreen } from '../live';
  import { messages } from '../messages';

  const { controller, editor, onclose }: { controller: Controller; editor: ProfileEditor; onclose: () => void } =
    $props();
  const { workspace, live } = getScreen();
  const words = messages.calibrate;

  const { travels, sample } = new Calibration(untrack(() => controller));
  const states = new SvelteMap<Travel, 'unheard' | 'still' | 'moved' | 'complete'>();
  /** The user's own ticks, which overrule the guess. */
  const ticks = new SvelteMap<Travel, boolean>();
  const taken = $derived(travels.filter((travel) => ticks.get(travel) ?? states.get(travel) === 'complete'));

  const stateOf = ({ isComplete, hasMoved, now }: Travel) =>
    isComplete ? 'complete' : hasMoved ? 'moved' : Number.isNaN(now) ? 'unheard' : 'still';
  const ends = ({ low, high, hasMoved }: Travel): string =>
    hasMoved ? `${formatNumber(low, 2)} … ${formatNumber(high, 2)}` : '';

  /** From 0 to 1 across all that the axis claims or has shown. */
  function share({ spec, low, high }: Travel, raw: number): number {
    const [first, last] = [Math.min(spec.min, spec.max, low), Math.max(spec.min, spec.max, high)];
    return (raw - first) / (last - first) || 0;
  }

  async function save(): Promise<void> {
    const { hub, shell, profiles } = workspace;
    const [device, changes] = [controller, new Map(taken.map((travel) => [travel.spec.id, travel.values]))];
    await editor.editControls(changes);
    // An earlier re-zeroing would overrule the new centres.
    const zeros = Object.entries(device.setup.value.zeros).filter(([id]) => !changes.has(id));
    hub.change(device, { zeros: Object.fromEntries(zeros) });
    const document = profiles.inUse(device.connection)?.document;
    shell.notices.info(words.saved, document && undoOfLast(document));
    onclose();
  }

  // Each report counts, as an end may last less than a frame. Devices with no reports are read each frame.
  $effect(() => {
    const { reportListeners } = controller;
    reportListeners.add(sample);
    return () => void reportListeners.delete(sample);
  });
</script>

<Dialog title={words.title} {onclose}>
  <p {@attach live.show(sample, () => undefined)}>{t(words.lead)}</p>
  <div>
    {#each travels as travel (travel)}
      {@const state = states.get(travel) ?? 'unheard'}
      <label
        class="check"
        hidden={travel.spec.optional && state === 'unheard'}
        {@attach live.show(
          () => stateOf(travel),
          (_, next) => states.set(travel, next),
        )}
      >
        <input
          type="checkbox"
          disabled={state === 'unheard' || state === 'still'}
          checked={taken.includes(travel)}
          onchange={(event) => ticks.set(travel, event.currentTarget.checked)}
        />
        <span class="clip">
          {travel.spec.name === travel.spec.id || travel.spec.id.startsWith(`${travel.spec.name}/`)
            ? travel.spec.id
            : `${travel.spec.name} (${travel.spec.id})`}
        </span>
        <i
          {@attach live.property('--low', () => share(travel, travel.low))}
          {@attach live.property('--high', () => share(travel, travel.high))}
          {@attach live.property('--now', () => share(travel, travel.now))}
        ></i>
        <span class="muted ends clip" {@attach live.text(() => ends(travel))}></span>
      </label>
    {/each}
  </div>
  {#snippet actions()}
    <button onclick={onclose}>{t(messages.cancel)}</button>
    <button class="primary" disabled={taken.length === 0} onclick={() => workspace.shell.notices.attempt(save)}>
      {t(words.save(taken.length))}
    </button>
  {/snippet}
</Dialog>

<style>
  label.check {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) minmax(0, 1.3fr) 104px;
    gap: var(--s2);
  }
  label.check[hidden] {
    display: none;
  }
  i {
    position: relative;
    height: 8px;
    border-radius: 4px;
    background: linear-gradient(
      90deg,
      var(--line) calc(100% * var(--low)),
      var(--accent) 0 calc(100% * var(--high)),
      var(--line) 0
    );
  }
  i::after {
    position: absolute;
    top: -4px;
    left: calc(100% * var(--now) - 1px);
    width: 3px;
    height: 16px;
    border-radius: 2px;
    background: var(--text);
    content: '';
  }
  .ends {
    text-align: right;
  }
</style>
