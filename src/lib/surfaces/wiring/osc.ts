import { field } from '../../base/fields';
import { text } from '../../base/text';
import { itemsOf } from '../values';
import { NO_TARGET, targetField, wireKind } from './kind';

/** The id of the destination record that is an OSC target. */
export const oscTargetId = (target: number): string => `osc target ${target}`;

export const oscWire = wireKind({
  kind: 'osc',
  label: text('OSC', 'OSC'),
  help: text('Sends and receives the value at an address.', 'Sendet und empfängt den Wert unter einer Adresse.'),
  fields: { target: targetField(), address: field.string(text('Address', 'Adresse'), '') },
  connect: ({ target, address }, variable) => ({
    send() {
      const { owner, name, value } = variable;
      const [chosen, args] = [owner.target('oscTarget', target), itemsOf(value)];
      if (chosen === NO_TARGET) return;
      owner.surface.sender.sendOsc(owner.surface.cause, oscTargetId(chosen), {
        address: address || `/${[...owner.path, name].join('/')}`,
        types: args.map((item) => (typeof item === 'number' ? 'f' : 's')).join(''),
        args,
      });
    },
  }),
});
