import { withDefaults } from '../../base/fields';
import type { LiveSurface, Organ } from '../live/surface';
import { WIRES } from '.';

/** Takes changes of variables out, and messages in. */
export const wiringOf = (_surface: LiveSurface): Organ => ({
  changed(variable, before) {
    for (const wire of variable.record?.sends ? variable.record.wires : []) {
      const kind = WIRES.get(wire.kind);
      kind?.connect(withDefaults(kind.fields, wire), variable).send(before);
    }
  },
});
