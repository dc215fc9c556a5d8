<script lang="ts">
  import { matcher } from '../base/search';
  import { text, type Text } from '../base/text';
  import type { Setting } from '../store/settings';
  import { getShell } from './context';
  import Dialog from './Dialog.svelte';
  import { t } from './language.svelte';

  interface Props {
    title: Text;
    /** The addresses of its commands, in order. */
    toolbar: Setting<readonly string[]>;
    /** Leaves out the commands of other workspaces. */
    scope?: string;
    onclose: () => void;
  }

  const { title, toolbar, scope, onclose }: Props = $props();
  const { commands, settings } = getShell();
  const words = {
    reset: text('Reset', 'Zurücksetzen'),
    done: text('Done', 'Fertig'),
    search: text('Find a command', 'Befehl suchen'),
    order: text('Order', 'Reihenfolge'),
    earlier: text('Move up', 'Nach oben'),
    later: text('Move down', 'Nach unten'),
  };

  let query = $state('');
  let marked = $state('');
  const matches = $derived(matcher(query));
  const offered = $derived(
    [...commands.all.value.values()]
      .filter((each) => (!scope || (each.scope ?? scope) === scope) && matches(t(each.title)))
      .sort((a, b) => Number(b.scope === scope) - Number(a.scope === scope)),
  );
  const chosen = $derived(settings.get(toolbar));
  const toggle = (address: string): void =>
    settings.set(
      toolbar,
      chosen.includes(address) ? chosen.filter((other) => other !== address) : [...chosen, address],
    );

  const listed = $derived(chosen.flatMap((address) => commands.get(address) ?? []));
  const at = $derived(listed.findIndex(({ address }) => address === marked));

  function move(by: number): void {
    const other = listed[at + by]!.address;
    settings.set(toolbar, chosen.with(chosen.indexOf(other), marked).with(chosen.indexOf(marked), other));
  }
</script>

<Dialog {title} wide {onclose}>
  <div class="sides">
    <div class="side">
      <input type="search" bind:value={query} aria-label={t(words.search)} placeholder={t(words.search)} />
      <ul>
        {#each offered as { address, title: name } (address)}
          <li>
            <label class="check">
              <input type="checkbox" checked={chosen.includes(address)} onchange={() => toggle(address)} />{t(name)}
            </label>
          </li>
        {/each}
      </ul>
    </div>
    <div class="side">
      <select size="2" aria-label={t(words.order)} bind:value={marked}>
        {#each listed as { address, title: name } (address)}<option value={address}>{t(name)}</option>{/each}
      </select>
      <div class="row">
        <button class="grow" disabled={at < 1} onclick={() => move(-1)}>{t(words.earlier)}</button>
        <button class="grow" disabled={at < 0 || at === listed.length - 1} onclick={() => move(1)}>
          {t(words.later)}
        </button>
      </div>
    </div>
  </div>
  {#snippet actions()}
    <button onclick={() => settings.set(toolbar, undefined)}>{t(words.reset)}</button>
    <button class="primary" onclick={onclose}>{t(words.done)}</button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--s4);
    height: 56dvh;
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--s2);
  }
  ul,
  select {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  option {
    padding: var(--s1);
  }
  @media (width < 560px) {
    .sides {
      grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
    }
  }
</style>
