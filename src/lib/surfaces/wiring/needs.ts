import { withDefaults } from '../../base/fields';
import { memoWeak } from '../../base/memo';
import type { DocRecord } from '../../base/records';
import type { PerformerNeeds } from '../../engine/performer';
import type { ProjectRecords } from '../../engine/records';
import type { Risk } from '../../engine/risk';
import { clicking, moving } from '../../engine/system/mouse-common';
import { midiTargetRecord, variableRecord, type VariableRecord } from '../records';
import { WIRES } from '.';
import { reaching, SCRIPTED_KEYS } from './risks';
import { type KeysTarget, keysTargetRecord } from './targets';

/** Whatever this misses is refused when it runs, for want of the approval. */
const CALLS: readonly (readonly [RegExp, Risk])[] = [
  [/key(combo)?out/i, SCRIPTED_KEYS],
  [/mousemove/i, moving()],
  [/mouse[lr]?button/i, clicking()],
];

/** What one record needs the user's consent for. Code can stand in any of its texts. */
export const risksIn = memoWeak((record: DocRecord): Risk[] => {
  const window = record.type === keysTargetRecord.kind && (record as KeysTarget).window.trim();
  if (window) return [reaching(window)];
  const wires = record.type === variableRecord.kind ? (record as VariableRecord).wires : [];
  const code = Object.entries({ ...record, ...(record.widget as object | undefined) })
    .flatMap(([name, value]) => (name !== 'name' && name !== 'id' && typeof value === 'string' ? value : []))
    .join(' ');
  return [
    ...wires.flatMap((wire) => {
      const kind = WIRES.get(wire.kind);
      return kind?.risk?.(withDefaults(kind.fields, wire)) ?? [];
    }),
    ...CALLS.flatMap(([call, risk]) => (call.test(code) ? risk : [])),
  ];
});

/** The ports that a surface uses, and what it needs the user's consent for. */
export const needsOf = memoWeak((records: ProjectRecords): PerformerNeeds => {
  const targets = records.ofKind(midiTargetRecord);
  return {
    aliases: { in: targets.flatMap(({ input }) => input || []), out: targets.flatMap(({ output }) => output || []) },
    risks: records.all.flatMap(risksIn),
  };
});
