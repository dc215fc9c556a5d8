import mixerUrl from '../../examples/mixer.tactus?url';
import { text, type Text } from '../lib/base/text';

export interface Example {
  /** Opens at `#/examples/<name>`. */
  readonly name: string;
  readonly url: string;
  readonly title: Text;
  readonly summary: Text;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'mixer',
    url: mixerUrl,
    title: text('Mixer', 'Mischpult'),
    summary: text(
      'Four faders and four pads play the built-in synthesiser and send OSC. Play them on screen, or from a phone or a MIDI knob.',
      'Vier Fader und vier Pads spielen den eingebauten Synthesizer und senden OSC. Spiele sie am Bildschirm, vom Handy oder mit einem MIDI-Regler.',
    ),
  },
];
