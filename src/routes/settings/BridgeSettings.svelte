<script lang="ts">
  import { formatDate, t } from '../../lib/ui/language.svelte';
  import type { Frame } from '../shell/frame';
  import { messages as shellMessages } from '../shell/messages';
  import { messages } from './messages';

  const { frame }: { frame: Frame } = $props();
  const { engine, notices } = $derived(frame.shell);
  const bridge = $derived(engine.bridge.value);

  let link = $state('');

  function pair(event: SubmitEvent): void {
    event.preventDefault();
    void notices.attempt(() => frame.pairing.pair(link));
  }
</script>

<div class="card stack">
  <strong>{t(shellMessages.bridge[bridge.status])}</strong>
  {#if bridge.status === 'connected'}
    <p>{t(bridge.lanAddresses ? messages.lan(bridge.lanAddresses.join(', ')) : messages.localOnly)}</p>
    <h3>{t(messages.pairings)}</h3>
    <ul class="stack">
      {#each bridge.pairings ?? [] as { id, name, origin, created } (id)}
        <li class="row wrap">
          <span class="grow">
            {name}
            {#if id === bridge.pairing}({t(messages.thisBrowser)}){/if}
          </span>
          <span class="muted">{origin} · {formatDate(Date.parse(created))}</span>
          <button onclick={() => engine.control.revokePairing(id)}>{t(messages.revoke)}</button>
        </li>
      {/each}
    </ul>
  {:else}
    <p>{t(messages.needsBridge)}</p>
    <p>{t(messages.stepStart)} <code>npm start -- --no-open --origin {location.origin}</code></p>
    <p>{t(messages.stepPaste)}</p>
    <form class="row" onsubmit={pair}>
      <input
        bind:value={link}
        required
        aria-label={t(messages.link)}
        placeholder="http://127.0.0.1:8640/?pair=…"
        autocomplete="off"
        spellcheck="false"
      />
      <button class="primary">{t(messages.pair)}</button>
    </form>
  {/if}
</div>

<style>
  code {
    padding: 2px 6px;
    border-radius: var(--r1);
    background: var(--raised);
    user-select: all;
  }
  h3 {
    margin-top: var(--s2);
  }
</style>
