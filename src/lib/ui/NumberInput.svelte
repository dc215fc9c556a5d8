<script lang="ts">
  import type { Field } from '../base/fields';
  import { parseDecimal } from '../base/numbers';
  import { fieldProblem } from '../base/validate';
  import { formatNumber } from './language.svelte';
  import TypedInput from './TypedInput.svelte';

  interface Props {
    id: string;
    field: Field;
    value: number;
    /** The value is shown multiplied by this. */
    units?: number;
    onchange: (value: number) => void;
  }

  const { id, field, value, units = 1, onchange }: Props = $props();
  const read = (typed: string): number => parseDecimal(typed.trim().replace('−', '-')) / units;
</script>

<TypedInput
  {id}
  value={formatNumber(value * units, 6)}
  problemOf={(typed) => fieldProblem(field, read(typed))}
  oncommit={(typed) => fieldProblem(field, read(typed)) || onchange(read(typed))}
/>
