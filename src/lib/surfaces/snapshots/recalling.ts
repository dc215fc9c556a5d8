import type { AnyValues } from '../../base/fields';
import type { LiveSurface, Organ } from '../live/surface';
import type { VariableSpec } from '../widgets/kind';
import { Arrivals, Source } from '../wiring/arrivals';
import { WHOLE } from '../wiring/kind';
import { keptIn, type Snapshot, snapshotRecord } from './record';

const RECALLED = new Source('snapshot', [], false);

/** Whether it stays where it is put. Recalling any other would leave a note or a button down. */
export const isLasting = (spec: VariableSpec | undefined, values: AnyValues): boolean =>
  spec?.role === 'output' && values.spring !== true && !spec.isFleeting?.(values);

/** Plays a snapshot's values, so that those that differ are sent. One that is under a finger waits until that lifts. */
export function recallingOf(surface: LiveSurface): Organ {
  const arrivals = new Arrivals();
  return {
    hear(_screen, input) {
      const snapshot = input.type === 'recall' && surface.isPlaying ? surface.tree.get(input.snapshot) : undefined;
      if (snapshot?.type !== snapshotRecord.kind) return;
      for (const { object, variable: name, value } of keptIn(snapshot as Snapshot)) {
        const variable = surface.objects.get(object)?.variables.get(name);
        if (variable && isLasting(variable.spec, variable.owner.values))
          arrivals.take(variable, value, WHOLE, RECALLED);
      }
    },
    settled: () => arrivals.flush(),
  };
}
