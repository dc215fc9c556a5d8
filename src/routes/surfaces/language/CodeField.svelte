<!-- One field of a variable, a function or a script, in the code editor. -->
<script lang="ts">
  import { field as fields } from '../../../lib/base/fields';
  import type { Text } from '../../../lib/base/text';
  import { changeCode } from '../../../lib/surfaces/language/edits';
  import { piecesOf, type PlacedPiece } from '../../../lib/surfaces/language/faults';
  import { syntaxOf } from '../../../lib/surfaces/language/syntax';
  import type { OpenSurface } from '../../../lib/surfaces/open-surface';
  import type { Owned } from '../../../lib/surfaces/records';
  import CodeInput from '../../../lib/ui/CodeInput.svelte';
  import { messages } from './messages';

  interface Props {
    open: OpenSurface;
    record: Owned;
    field: 'expression' | 'source';
    label: Text;
  }

  const { open, record, field, label }: Props = $props();

  const source = $derived(String(record[field]));
  const piece = $derived<PlacedPiece>(
    piecesOf(record).find((each) => each.field === field) ?? { ...record, field, form: 'expression', source },
  );
  const syntax = $derived(
    syntaxOf(
      open.tree,
      () => piece,
      () => open.mirror.faults.value,
    ),
  );
  const placeholder = $derived(field === 'source' ? messages.scriptHint : messages.expressionHint);
</script>

<div class="code {field}">
  <CodeInput
    field={fields.string(label, '', { placeholder })}
    {syntax}
    value={source}
    known={[]}
    onchange={(typed) => changeCode(open, record, { [field]: typed })}
  />
</div>

<style>
  .code {
    min-width: 0;
  }
  .expression {
    --code-least: 26px;
  }
  .source {
    --code-least: 140px;
    --code-height: 60vh;
  }
</style>
