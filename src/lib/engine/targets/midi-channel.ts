import { field } from '../../base/fields';
import { text } from '../../base/text';
import {
  BEND,
  CONTROL,
  MAX_14_BIT,
  MAX_7_BIT,
  midiMessage,
  NOTE_ON,
  PRESSURE,
  PROGRAM,
} from '../../protocols/midi/messages';
import { targetKind } from '../kinds';
import { portsField } from '../midi-shapes';
import { idle } from '../reasons';
import { inUnits, scaleTo } from './units';

const channel = field.integer(text('Channel', 'Kanal'), 1, 1, 16, { names: 'plain' });
const controller = field.integer(text('Controller', 'Controller'), 1, 0, MAX_7_BIT, { names: 'controller' });
const ports = portsField('outputs');

const channelVelocities = (): Uint8Array => new Uint8Array(16).fill(MAX_7_BIT);
const silent = idle('the channel’s velocity is 0', 'die Anschlagstärke des Kanals ist 0');

const control = targetKind({
  kind: 'cc',
  label: text('MIDI CC', 'MIDI-CC'),
  help: text(
    'Sends a control change for every number. Floats from 0 to 1 become 0 to 127; integers pass as they are.',
    'Sendet für jede Zahl einen Control Change. Kommazahlen von 0 bis 1 werden zu 0 bis 127, ganze Zahlen bleiben.',
  ),
  fields: { controller, channel, ports },
  primary: 'controller',
  trigger: () => 'value',
  units: () => MAX_7_BIT,
  compile:
    (values, { outputs }) =>
    (signal) =>
      outputs.sendMidi(
        signal,
        values.ports,
        midiMessage(CONTROL + values.channel - 1, values.controller, inUnits(signal, MAX_7_BIT)),
      ),
});

const controlToggle = targetKind({
  kind: 'cc-toggle',
  label: text('MIDI CC toggle', 'MIDI-CC umschalten'),
  help: text(
    'Each press sends the other end of the output range, starting with its max.',
    'Jeder Druck sendet das jeweils andere Ende des Ausgangsbereichs, zuerst das Maximum.',
  ),
  fields: { controller, channel, ports },
  primary: 'controller',
  trigger: () => 'press',
  units: () => MAX_7_BIT,
  compile(values, { outputs }) {
    let on = false;
    return (signal) => {
      on = !on;
      const value = scaleTo(on ? signal.outMax : signal.outMin, MAX_7_BIT);
      return outputs.sendMidi(
        signal,
        values.ports,
        midiMessage(CONTROL + values.channel - 1, values.controller, value),
      );
    };
  },
});

const note = targetKind({
  kind: 'note',
  label: text('MIDI note', 'MIDI-Note'),
  help: text(
    'Holds one note while the input is high, at the channel’s velocity. Note 60 is C3.',
    'Hält eine Note, solange der Eingang oben ist, mit der Anschlagstärke des Kanals. Note 60 ist C3.',
  ),
  fields: { note: field.integer(text('Note', 'Note'), 60, 0, MAX_7_BIT, { names: 'note' }), channel, ports },
  primary: 'note',
  trigger: () => 'hold',
  compile(values, context) {
    const velocities = context.shared(channelVelocities);
    return (signal) => {
      const velocity = velocities[values.channel - 1]!;
      if (velocity === 0) return silent;
      return context.outputs.holdNote(
        signal,
        values.ports,
        midiMessage(NOTE_ON + values.channel - 1, values.note, velocity),
      );
    };
  },
});

const velocity = targetKind({
  kind: 'velocity',
  label: text('Channel velocity', 'Kanal-Anschlagstärke'),
  help: text(
    'Sets the velocity of later MIDI notes on a channel. Sends nothing.',
    'Setzt die Anschlagstärke späterer MIDI-Noten eines Kanals. Sendet nichts.',
  ),
  fields: { channel },
  trigger: () => 'value',
  units: () => MAX_7_BIT,
  compile(values, context) {
    const velocities = context.shared(channelVelocities);
    return (signal) => void (velocities[values.channel - 1] = inUnits(signal, MAX_7_BIT));
  },
});

const program = targetKind({
  kind: 'program',
  label: text('MIDI program', 'MIDI-Programm'),
  help: text(
    'Sends a fixed program change on release, or with Change by value the input itself.',
    'Sendet beim Loslassen einen festen Programmwechsel, mit „Nach Wert“ den Eingangswert selbst.',
  ),
  fields: {
    program: field.integer(text('Program', 'Programm'), 0, 0, MAX_7_BIT, {
      names: 'plain',
      shown: (values) => !values.byValue,
    }),
    channel,
    byValue: field.flag(text('Change by value', 'Nach Wert'), false),
    ports,
  },
  primary: 'program',
  trigger: ({ byValue }) => (byValue ? 'value' : 'release'),
  units: ({ byValue }) => (byValue ? MAX_7_BIT : 1),
  compile:
    (values, { outputs }) =>
    (signal) =>
      outputs.sendMidi(
        signal,
        values.ports,
        midiMessage(PROGRAM + values.channel - 1, values.byValue ? inUnits(signal, MAX_7_BIT) : values.program),
      ),
});

const pressure = targetKind({
  kind: 'pressure',
  label: text('Channel pressure', 'Kanaldruck'),
  help: text('Sends channel pressure from 0 to 127.', 'Sendet Kanaldruck von 0 bis 127.'),
  fields: { channel, ports },
  trigger: () => 'value',
  units: () => MAX_7_BIT,
  compile:
    (values, { outputs }) =>
    (signal) =>
      outputs.sendMidi(signal, values.ports, midiMessage(PRESSURE + values.channel - 1, inUnits(signal, MAX_7_BIT))),
});

const bend = targetKind({
  kind: 'bend',
  label: text('Pitch bend', 'Pitchbend'),
  help: text(
    'Sends pitch bend from 0 to 16383. The middle is 8192.',
    'Sendet Pitchbend von 0 bis 16383. Die Mitte ist 8192.',
  ),
  fields: { channel, ports },
  trigger: () => 'value',
  units: () => MAX_14_BIT,
  compile:
    (values, { outputs }) =>
    (signal) => {
      const value = inUnits(signal, MAX_14_BIT);
      return outputs.sendMidi(signal, values.ports, midiMessage(BEND + values.channel - 1, value, value >> 7));
    },
});

export const channelTargets = [control, controlToggle, note, velocity, program, pressure, bend];
