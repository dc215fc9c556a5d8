const PITCH_CLASSES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];

/** Note 60 is C3. */
export function noteName(note: number): string {
  return `${PITCH_CLASSES[note % 12]}${Math.floor(note / 12) - 2}`;
}

/** Runs of consecutive controllers, by the number of the first. Musicians know these names in English. */
const CONTROLLER_RUNS: Readonly<Record<number, readonly string[]>> = {
  0: ['Bank Select', 'Modulation', 'Breath'],
  4: ['Foot Controller', 'Portamento Time', 'Data Entry', 'Volume', 'Balance'],
  10: ['Pan', 'Expression', 'Effect Control 1', 'Effect Control 2'],
  16: ['General Purpose 1', 'General Purpose 2', 'General Purpose 3', 'General Purpose 4'],
  64: ['Sustain', 'Portamento', 'Sostenuto', 'Soft Pedal', 'Legato', 'Hold 2', 'Sound Variation', 'Resonance'],
  72: ['Release Time', 'Attack Time', 'Brightness', 'Decay Time', 'Vibrato Rate', 'Vibrato Depth', 'Vibrato Delay'],
  80: ['General Purpose 5', 'General Purpose 6', 'General Purpose 7', 'General Purpose 8', 'Portamento Control'],
  91: ['Reverb', 'Tremolo', 'Chorus', 'Detune', 'Phaser', 'Data Increment', 'Data Decrement'],
  98: ['NRPN LSB', 'NRPN MSB', 'RPN LSB', 'RPN MSB'],
  120: ['All Sound Off', 'Reset Controllers', 'Local Control', 'All Notes Off', 'Omni Off', 'Omni On', 'Mono', 'Poly'],
};

const CONTROLLERS = new Map(
  Object.entries(CONTROLLER_RUNS).flatMap(([first, names]) =>
    names.map((name, offset) => [Number(first) + offset, name] as const),
  ),
);

export function controllerName(controller: number): string | undefined {
  const coarse = controller >= 32 && controller < 64 ? CONTROLLERS.get(controller - 32) : undefined;
  return coarse ? `${coarse} LSB` : CONTROLLERS.get(controller);
}
