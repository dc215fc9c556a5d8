<script lang="ts">
  import { untrack } from 'svelte';
  import { refile } from '../../../lib/surfaces/editing/actions';
  import { editorOf } from '../../../lib/surfaces/editing/open-editor';
  import { isOpenHolder, isPage, isPlaced, isReachable } from '../../../lib/surfaces/editing/places';
  import { setProperty, sharedProperties } from '../../../lib/surfaces/editing/properties';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import { isObject, isOwned, ROOT, surfaceRecord } from '../../../lib/surfaces/records';
  import { kindOf } from '../../../lib/surfaces/widgets';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { getShell } from '../../../lib/ui/context';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import type { Option } from '../../../lib/ui/options';
  import Picker from '../../../lib/ui/Picker.svelte';
  import ArrangeButtons from './ArrangeButtons.svelte';
  import ColorList from './ColorList.svelte';
  import { messages } from './messages';
  import NameInput from './NameInput.svelte';
  import TabList from './TabList.svelte';

  const { open }: { open: OpenSurface } = $props();
  const { notices } = getShell();
  const editor = untrack(() => open.part(editorOf));
  const { tree } = editor;
  const id = $props.id();

  /** For selected code, what it belongs to. With nothing selected, the page. */
  const objects = $derived.by(() => {
    const chosen = editor.records.flatMap((each) =>
      isOwned(each) ? (tree.object(each.owner) ?? []) : isObject(each) ? each : [],
    );
    return chosen.length > 0 ? [...new Set(chosen)] : tree.pages.filter((page) => page.id === editor.page.value);
  });
  const single = $derived(objects.length === 1 ? objects[0] : undefined);
  const original = $derived(single && tree.object(single.original));
  const { fields, values, sections } = $derived(sharedProperties(tree, objects));

  const pathOf = (holder: string): string =>
    tree
      .lineTo(holder)
      .map(({ name }) => name)
      .join(' › ');
  const holders = (): Option<string>[] =>
    tree
      .within(ROOT)
      .filter(
        (each) => isOpenHolder(each) && !each.widget.meta && isReachable(tree, each.id) && !objects.includes(each),
      )
      .map((each) => ({ value: each.id, label: pathOf(each.id) }));

  const onchange = (name: string, value: unknown): void =>
    void notices.attempt(() => setProperty(editor, objects, name, value));
</script>

<div class="panel stack">
  {#key objects.map((each) => each.id).join()}
    {#if single}
      <div class="field">
        <label for="{id}-name" class="eyebrow clip">{t(kindOf(single.widget).label)}</label>
        <div><NameInput id="{id}-name" {editor} record={single} aria-label={t(messages.name)} /></div>
      </div>
      {#if original}<CommandButton address="/surfaces/select-original" label={messages.aliasOf(original.name)} />{/if}
    {:else if objects.length > 1}
      <p class="eyebrow">{t(messages.objects(objects.length))}</p>
      <ArrangeButtons />
    {/if}
    {#if objects.every(isPage)}
      <p class="eyebrow section">{t(messages.surface)}</p>
      <FieldList
        fields={surfaceRecord.fields}
        only={['width', 'height', 'theme']}
        values={tree.surface}
        onchange={(name, value) =>
          editor.edit(messages.resizing, (draft) => draft.put({ ...tree.surface, [name]: value }))}
      />
    {:else}
      <FieldList {fields} only={[...sections.place, ...sections.look]} {values} {onchange} />
    {/if}
    {#if single && isPlaced(single)}
      <div class="field">
        <label for="{id}-holder" class="muted">{t(messages.holder)}</label>
        <Picker
          id="{id}-holder"
          label={t(messages.holder)}
          shown={pathOf(single.parent)}
          value={single.parent}
          options={holders}
          onpick={(holder) => notices.attempt(() => refile(editor, objects, tree.object(holder)!, 'into'))}
        />
      </div>
      {#if isOpenHolder(single)}
        <p class="eyebrow section">{t(messages.tabs)}</p>
        <TabList {editor} container={single} />
      {/if}
    {/if}
    {#each ['attributes', 'parameters'] as const as section (section)}
      {@const lists = sections[section].filter((name) => fields[name]!.type === 'names')}
      {#if sections[section].length > 0}
        <p class="eyebrow section">{t(messages.sections[section])}</p>
        <FieldList {fields} only={sections[section].filter((name) => !lists.includes(name))} {values} {onchange} />
        {#each lists as name (name)}
          <ColorList
            label={t(fields[name]!.label)}
            colors={values[name] as string[]}
            onchange={(colors) => onchange(name, colors)}
          />
        {/each}
      {/if}
    {/each}
  {/key}
</div>

<style>
  .panel {
    flex: 1;
    gap: var(--s1);
    min-height: 0;
    padding: var(--s1) var(--s2) var(--s2);
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .field {
    display: grid;
    grid-template-columns: 108px minmax(0, 1fr);
    gap: var(--s2);
  }
  label {
    line-height: var(--target);
  }
  .section {
    margin-top: var(--s1);
    padding-top: var(--s2);
    border-top: 1px solid var(--line);
  }
</style>
