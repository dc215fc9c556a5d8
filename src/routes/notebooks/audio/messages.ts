import { counted, text, type Text } from '../../../lib/base/text';

export const messages = {
  recordings: text('Recordings', 'Aufnahmen'),
  none: text(
    'Record a lecture or a rehearsal. What you write meanwhile plays it from that moment.',
    'Nimm eine Vorlesung oder Probe auf. Was du dabei schreibst, spielt sie ab diesem Moment.',
  ),
  recording: text('Recording', 'Aufnahme läuft'),
  stop: text('Stop', 'Beenden'),
  asking: text('Waiting for the microphone…', 'Warte auf das Mikrofon …'),
  player: text('Audio', 'Audio'),
  replay: text('Replay', 'Nachspielen'),
  position: text('Position', 'Position'),
  speed: text('Speed', 'Tempo'),
  play: text('Play', 'Abspielen'),
  download: text('Download', 'Herunterladen'),
  delete: text('Delete', 'Löschen'),
  choose: text('Choose its file…', 'Datei wählen …'),
  missing: text('The sound is not at hand', 'Der Ton liegt nicht vor'),
  linked: (count: number): Text =>
    counted(count, text('linked object', 'verknüpftes Objekt'), text('linked objects', 'verknüpfte Objekte')),
};

/** Such as 4:07 or 1:04:07. */
export function clock(ms: number): string {
  const [hours, minutes, seconds] = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60].map(Math.floor);
  const two = (value = 0): string => String(value).padStart(2, '0');
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}`;
}
