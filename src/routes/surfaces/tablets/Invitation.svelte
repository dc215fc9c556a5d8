<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { tabletLink } from '../../../lib/protocols/tablet-wire';
  import { typedAddress } from '../../../lib/surfaces/tablets/sharing';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import TypedInput from '../../../lib/ui/TypedInput.svelte';
  import { messages } from './messages';
  import QrCode from './QrCode.svelte';

  const { engine, settings } = getShell();
  const id = $props.id();

  const { tablets, lanAddresses } = $derived(engine.bridge.value);
  const address = $derived(settings.get(typedAddress) || lanAddresses?.[0]);
</script>

{#snippet here(port: number, code: string)}
  <a class="button" href={tabletLink('127.0.0.1', port, code)} target="_blank" rel="noopener">
    <ExternalLink size={15} />{t(messages.window)}
  </a>
{/snippet}

{#if tablets && lanAddresses}
  {@const { port, code } = tablets}
  {@const link = address && tabletLink(address, port, code)}
  <div class="row wrap invitation">
    {#if link}<QrCode content={link} label={t(messages.qr)} />{/if}
    <div class="stack words">
      {#if link}
        <p>{t(messages.scan)}</p>
        <input
          class="mono"
          readonly
          value={link}
          aria-label={t(messages.link)}
          onfocus={(event) => event.currentTarget.select()}
        />
        <p>
          {t(messages.orOpen)} <code>{address}:{port}</code>
          {t(messages.andType)} <code>{code.slice(0, 4)}-{code.slice(4)}</code>
        </p>
      {:else}
        <p>{t(messages.noNetwork)}</p>
      {/if}
      <label for="{id}-address">{t(messages.address)}</label>
      <TypedInput
        id="{id}-address"
        list="{id}-found"
        value={settings.get(typedAddress)}
        placeholder={lanAddresses[0]}
        problemOf={(typed) => (/^[\w.-]{0,253}$/.test(typed.trim()) ? undefined : messages.badAddress)}
        oncommit={(typed) => settings.set(typedAddress, typed.trim())}
      />
      <datalist id="{id}-found">
        {#each lanAddresses as value (value)}<option {value}></option>{/each}
      </datalist>
      <p class="muted">{t(messages.addressHelp)}</p>
      <div class="row">{@render here(port, code)}</div>
    </div>
  </div>
{:else}
  <div class="card stack">
    <p>{t(tablets ? messages.needsLan : messages.needsBridge)}</p>
    <p><code>tactus --lan</code> <span class="muted">·</span> <code>npm start -- --lan</code></p>
    {#if tablets}<div class="row">{@render here(tablets.port, tablets.code)}</div>{/if}
  </div>
{/if}

<style>
  .invitation {
    align-items: start;
    gap: var(--s4);
  }
  .words {
    flex: 1 1 280px;
    min-width: 0;
  }
  code {
    padding: 2px 6px;
    border-radius: var(--r1);
    background: var(--raised);
    white-space: nowrap;
    user-select: all;
  }
</style>
