import { memoWeak } from '../../base/memo';
import type { PerformerNeeds } from '../../engine/performer';
import type { ProjectRecords } from '../../engine/records';
import { midiTargetRecord } from '../records';

/** The ports that a surface uses, and what it needs the user's consent for. */
export const needsOf = memoWeak((records: ProjectRecords): PerformerNeeds => {
  const targets = records.ofKind(midiTargetRecord);
  return {
    aliases: { in: targets.flatMap(({ input }) => input || []), out: targets.flatMap(({ output }) => output || []) },
    risks: [],
  };
});
