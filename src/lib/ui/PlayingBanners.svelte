<!-- What keeps a running document from playing: a port that is taken, a missing bridge or device, or a permission. -->
<script lang="ts">
  import { joinTexts, text } from '../base/text';
  import type { AliasState } from '../engine/port-plan';
  import { isOsRisk, type Risk } from '../engine/risk';
  import type { Permissions } from '../store/permissions';
  import Banner from './Banner.svelte';
  import CommandButton from './CommandButton.svelte';
  import { getShell } from './context';
  import { t } from './language.svelte';
  import { playingMessages as messages } from './playing-messages';

  interface Props {
    documentId: string;
    risks: readonly Risk[];
    permissions: Permissions;
    aliases: readonly AliasState[];
    needsBridge: boolean;
    /** The addresses of the commands that put things right. */
    commands: Readonly<Record<'permissions' | 'aliases' | 'rescan', string>>;
    onchangeport: () => void;
    /** What closes the document that has its port, if that is within reach. */
    closerOf: (id: string) => (() => void) | undefined;
  }

  const { documentId, risks, permissions, aliases, needsBridge, commands, onchangeport, closerOf }: Props = $props();
  const { engine, ports, library } = getShell();

  const MAX_NAMED = 3;
  const andMore = (count: number) => text(` and ${count} more`, ` und ${count} weitere`);
  const brief = (names: readonly string[]): string =>
    names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? t(andMore(names.length - MAX_NAMED)) : '');

  const listener = $derived(engine.listeners.value[documentId]);
  const rival = $derived(library.entries.value.find(({ id }) => id === listener?.rival));
  const pending = $derived(risks.filter((risk) => !permissions.allows(risk)));
  const usesOs = $derived(risks.some((risk) => isOsRisk(risk) && permissions.allows(risk)));
  const missing = $derived([
    ...new Set(aliases.flatMap(({ state, binding }) => (state === 'missing' ? binding!.name : []))),
  ]);
  const closed = $derived(aliases.flatMap(({ device }) => (device?.open === false ? device : [])));
  // There is no point in asking for an input while there is none to choose.
  const hasInputs = $derived(
    ports.plan.value.devices.some(({ direction, kind }) => direction === 'in' && kind === 'hardware'),
  );
  const open = $derived(
    aliases.filter(
      ({ state, direction }) => state === 'unsure' || (state === 'unknown' && (direction === 'out' || hasInputs)),
    ),
  );
</script>

{#if listener && rival}
  {@const close = closerOf(rival.id)}
  <Banner level="error" message={messages.takenBy(listener.port, rival.title)}>
    <button onclick={onchangeport}>{t(messages.changePort)}</button>
    {#if close}<button onclick={close}>{t(messages.close(rival.title))}</button>{/if}
  </Banner>
{:else if listener?.problem}
  {@const isTaken = listener.status === 'taken'}
  <Banner
    level={isTaken ? 'error' : 'info'}
    message={joinTexts([listener.problem, isTaken ? messages.receivesNothing : messages.udpWorks])}
  >
    <button onclick={onchangeport}>{t(messages.changePort)}</button>
  </Banner>
{:else if engine.bridge.value.status === 'unpaired' && needsBridge}
  <Banner message={messages.noBridge}><a class="button" href="#/settings">{t(messages.howToPair)}</a></Banner>
{/if}
{#if usesOs && engine.bridge.value.osProblem}<Banner level="error" message={engine.bridge.value.osProblem} />{/if}
{#if pending.length > 0}
  <Banner message={messages.pending(brief(pending.map((risk) => t(risk.label))))}>
    <CommandButton address={commands.permissions} label={messages.review} />
  </Banner>
{/if}
{#if ports.web.state.value.denied}
  <Banner level="error" message={ports.web.state.value.problem!}><CommandButton address={commands.rescan} /></Banner>
{:else if open.length > 0}
  <Banner message={messages.needsDevices(brief([...new Set(open.map(({ alias }) => `“${alias}”`))]))}>
    <CommandButton address={commands.aliases} />
  </Banner>
{:else if missing.length > 0 && ports.web.state.value.status !== 'asking'}
  <Banner level="error" message={messages.missingDevices(brief(missing))}>
    <CommandButton address={commands.aliases} />
  </Banner>
{/if}
{#if closed.length > 0}
  <Banner level="error" message={messages.closedDevices(brief(closed.map(({ label }) => label)))}>
    <button onclick={() => closed.forEach((device) => ports.setOpen(device, true))}>{t(messages.openDevices)}</button>
  </Banner>
{/if}
