import { homeFolder } from '../bridge/home';
import { Pairings } from '../bridge/pairings';
import { loadMidiDriver, SystemMidi } from '../bridge/system-midi';
import { planPorts } from '../src/lib/engine/port-plan';
import type { MidiState } from '../src/lib/protocols/bridge-wire';
import { fail, printable, warn } from './io';
import type { Subcommand } from './subcommand';

export const pairings: Subcommand = {
  name: 'pairings',
  summary: 'Lists the browsers that are paired with the bridge.',
  operands: [],
  options: {
    revoke: { value: 'ID', repeats: true, help: 'End this pairing. A running bridge drops the browser at once.' },
  },

  run(call) {
    const stored = new Pairings(homeFolder());
    for (const id of call.all('revoke')) if (!stored.revoke(id)) fail(`There is no pairing "${id}".`);
    const lines = stored
      .list()
      .map(
        ({ id, created, origin, name, tablet }) =>
          `${id}  ${created}  ${origin}  ${name}${tablet ? ` (tablet${tablet.mayEdit ? ', may edit' : ''})` : ''}`,
      );
    console.log(printable(lines.join('\n')) || 'No browser is paired.');
  },
};

export const ports: Subcommand = {
  name: 'ports',
  summary: 'Lists the system’s MIDI devices, for "run --bind".',
  operands: [],
  options: {},

  async run() {
    const driver = await loadMidiDriver();
    if (!('Input' in driver)) fail(driver.en);
    const print = (state: MidiState): void => {
      const devices = state.devices.map((device) => ({ ...device, kind: 'hardware' as const }));
      const plan = planPorts({ devices, aliases: { in: [], out: [] }, bindings: {}, opened: {} });
      console.log(
        printable(plan.devices.map(({ direction, label }) => `${direction.padEnd(4)}${label}`).join('\n')) ||
          'No MIDI device is connected.',
      );
    };
    const midi = new SystemMidi(driver, {
      message: () => undefined,
      state: print,
      notice: (message) => warn(message.en),
    });
    midi.scan();
    midi.close();
  },
};
