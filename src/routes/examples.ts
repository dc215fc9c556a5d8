import BookOpen from '@lucide/svelte/icons/book-open';
import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
import Orbit from '@lucide/svelte/icons/orbit';
import AudioLines from '@lucide/svelte/icons/audio-lines';
import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import GraduationCap from '@lucide/svelte/icons/graduation-cap';
import Joystick from '@lucide/svelte/icons/joystick';
import KeyboardMusic from '@lucide/svelte/icons/keyboard-music';
import Mouse from '@lucide/svelte/icons/mouse';
import NotebookPen from '@lucide/svelte/icons/notebook-pen';
import SlidersVertical from '@lucide/svelte/icons/sliders-vertical';
import Telescope from '@lucide/svelte/icons/telescope';
import boardRemoteUrl from '../../examples/board-remote.tactus?url';
import bouncingHarpUrl from '../../examples/bouncing-harp.tactus?url';
import channelMixerUrl from '../../examples/channel-mixer.tactus?url';
import gamepadUrl from '../../examples/gamepad.tactus?url';
import keyboardSplitUrl from '../../examples/keyboard-split.tactus?url';
import mixerUrl from '../../examples/mixer.tactus?url';
import notebookUrl from '../../examples/notebook.tactus?url';
import pageTurnerUrl from '../../examples/page-turner.tactus?url';
import scrollWheelUrl from '../../examples/scroll-wheel.tactus?url';
import stepSequencerUrl from '../../examples/step-sequencer.tactus?url';
import studyControlsUrl from '../../examples/study-controls.tactus?url';
import tourUrl from '../../examples/tour.tactus?url';
import { text, type Text } from '../lib/base/text';

export interface Example {
  /** Opens at `#/examples/<name>`. */
  readonly name: string;
  readonly url: string;
  readonly icon: typeof Mouse;
  readonly title: Text;
  readonly summary: Text;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'mixer',
    url: mixerUrl,
    icon: SlidersVertical,
    title: text('Mixer', 'Mischpult'),
    summary: text(
      'Four faders and four pads play the built-in synthesiser and send OSC. Play them on screen, or from a phone or a MIDI knob.',
      'Vier Fader und vier Pads spielen den eingebauten Synthesizer und senden OSC. Spiele sie am Bildschirm, vom Handy oder mit einem MIDI-Regler.',
    ),
  },
  {
    name: 'keyboard-split',
    url: keyboardSplitUrl,
    icon: KeyboardMusic,
    title: text('Keyboard split', 'Geteilte Klaviatur'),
    summary: text(
      'Bass or chords in the left hand and melody in the right, from any MIDI keyboard.',
      'Bass oder Akkorde in der linken Hand und die Melodie in der rechten, mit jeder MIDI-Klaviatur.',
    ),
  },
  {
    name: 'gamepad',
    url: gamepadUrl,
    icon: Gamepad2,
    title: text('Gamepad', 'Gamepad'),
    summary: text(
      'Any gamepad as a MIDI instrument, and at the press of Start as a mouse.',
      'Jedes Gamepad als MIDI-Instrument und, mit einem Druck auf Start, als Maus.',
    ),
  },
  {
    name: 'page-turner',
    url: pageTurnerUrl,
    icon: BookOpen,
    title: text('Page turner', 'Umblättern'),
    summary: text(
      'A sustain pedal turns pages in any program: tap to go on, hold to go back.',
      'Ein Haltepedal blättert in jedem Programm: Tippen geht weiter, Halten zurück.',
    ),
  },
  {
    name: 'scroll-wheel',
    url: scrollWheelUrl,
    icon: Mouse,
    title: text('Scroll wheel', 'Scrollrad'),
    summary: text(
      'An endless encoder scrolls any window, and sideways while its button is held.',
      'Ein Endlosregler scrollt jedes Fenster, mit gedrückter Taste seitwärts.',
    ),
  },
  {
    name: 'channel-mixer',
    url: channelMixerUrl,
    icon: AudioLines,
    title: text('Channel mixer', 'Kanalzüge'),
    summary: text(
      'A touch surface with a band of seven to mix: faders, pan, mute, solo and meters.',
      'Eine Touch-Oberfläche mit einer siebenköpfigen Band: Fader, Panorama, Mute, Solo und Pegel.',
    ),
  },
  {
    name: 'step-sequencer',
    url: stepSequencerUrl,
    icon: Grid3x3,
    title: text('Step sequencer', 'Step-Sequenzer'),
    summary: text(
      'Paint a melody and a beat on sixteen steps while they play.',
      'Male Melodie und Rhythmus auf sechzehn Schritte, während sie spielen.',
    ),
  },
  {
    name: 'bouncing-harp',
    url: bouncingHarpUrl,
    icon: Orbit,
    title: text('Bouncing harp', 'Kugelharfe'),
    summary: text(
      'An XY pad with physics: throw four balls across twelve strings.',
      'Ein XY-Feld mit Physik: Wirf vier Bälle über zwölf Saiten.',
    ),
  },
  {
    name: 'tour',
    url: tourUrl,
    icon: Telescope,
    title: text('A tour of Tactus', 'Ein Rundgang durch Tactus'),
    summary: text(
      'A presentation in which each slide hides in the one before, millions of times deep.',
      'Eine Präsentation, in der jede Folie in der vorigen steckt, millionenfach tief.',
    ),
  },
  {
    name: 'board-remote',
    url: boardRemoteUrl,
    icon: Joystick,
    title: text('Board remote', 'Board-Fernbedienung'),
    summary: text(
      'Flies the board in front by gamepad, pedal or OSC, and answers Pad++’s commands.',
      'Fliegt das vordere Board per Gamepad, Pedal oder OSC und beantwortet die Befehle von Pad++.',
    ),
  },
  {
    name: 'notebook',
    url: notebookUrl,
    icon: NotebookPen,
    title: text('Notes on harmony', 'Notizen zur Harmonielehre'),
    summary: text(
      'A notebook to write in: four kinds of paper, ink, highlighter, text, and layers to hide and show.',
      'Ein Notizbuch zum Hineinschreiben: vier Papiere, Tinte, Textmarker, Text und Ebenen zum Aus- und Einblenden.',
    ),
  },
  {
    name: 'study-controls',
    url: studyControlsUrl,
    icon: GraduationCap,
    title: text('Study controls', 'Steuerung fürs Lernen'),
    summary: text(
      'Reviews flashcards by pedal or gamepad, and answers music cards on a MIDI keyboard.',
      'Wiederholt Lernkarten per Pedal oder Gamepad und beantwortet Musikkarten auf einer MIDI-Klaviatur.',
    ),
  },
];
