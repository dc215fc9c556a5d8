<script lang="ts">
  import { passwordRequestsOf } from '../../../lib/notebook/pdf/annotating';
  import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const id = $props.id();
  const requests = $derived(workspace.part(passwordRequestsOf));
  const request = $derived(requests.value[0]);

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    request?.answer(event.currentTarget.querySelector('input')!.value);
  }
</script>

{#if request}
  {#key request}
    <Dialog title={messages.locked} onclose={() => request?.answer(undefined)}>
      <form {id} class="stack" onsubmit={submit}>
        <p>{t(messages.needsPassword(request.name))}</p>
        <label class="stack">
          {t(messages.password)}
          <input type="password" autocomplete="off" aria-invalid={request.wasWrong} data-autofocus />
        </label>
        {#if request.wasWrong}<p class="problem" role="alert">{t(messages.wrongPassword)}</p>{/if}
        <p class="muted">{t(messages.keepsUnlocked)}</p>
      </form>
      {#snippet actions()}
        <button onclick={() => request?.answer(undefined)}>{t(messages.cancel)}</button>
        <button class="primary" form={id}>{t(messages.open)}</button>
      {/snippet}
    </Dialog>
  {/key}
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
