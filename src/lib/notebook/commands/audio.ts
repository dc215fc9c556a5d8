import { clamp } from '../../base/numbers';
import { Problem, text, type Text } from '../../base/text';
import type { OscValue } from '../../protocols/osc/message';
import { hasSound } from '../audio/marks';
import { audioIsOff, type Player, playerOf } from '../audio/player';
import { recorderOf } from '../audio/recorder';
import { audioEnabled } from '../audio/settings';
import type { NotebookEditor } from '../editor';
import type { PageObject } from '../records';
import { type Replay, replayOf, SPEEDS } from '../replay/replay';
import { need, type NotebookCommand, onNotebook } from './spec';

const isLoaded = need(
  (editor) => editor.part(playerOf).recording.value,
  'No recording is being played.',
  'Es wird keine Aufnahme abgespielt.',
);

const onPlayer = (name: string, title: Text, run: (player: Player) => unknown): NotebookCommand =>
  onNotebook(`audio-${name}`, title, { onStage: true, needs: isLoaded, run: (editor) => run(editor.part(playerOf)) });

const firstWithSound = (editor: NotebookEditor): PageObject | undefined =>
  editor.selected.find((object) => hasSound(editor, object));

const isReplaying = (editor: NotebookEditor): boolean => editor.part(replayOf).length.value > 0;
const needsReplay = need(isReplaying, 'Start a replay first.', 'Starte zuerst das Nachspielen.');

const onReplay = (
  name: string,
  title: Text,
  run: (replay: Replay, args: readonly OscValue[]) => unknown,
  more: Pick<NotebookCommand, 'help' | 'shortcuts'> = {},
): NotebookCommand =>
  onNotebook(`replay-${name}`, title, {
    ...more,
    onStage: true,
    claims: isReplaying,
    needs: needsReplay,
    run: (editor, args) => run(editor.part(replayOf), args),
  });

function stepSpeed({ speed }: Replay, by: number): void {
  speed.value = SPEEDS[clamp(SPEEDS.indexOf(speed.value) + by, 0, SPEEDS.length - 1)]!;
}

function seekShare(replay: Replay, [share = 0]: readonly OscValue[]): void {
  if (typeof share !== 'number' || !Number.isFinite(share))
    throw new Problem(text('The place must be a number from 0 to 1.', 'Die Stelle muss eine Zahl von 0 bis 1 sein.'));
  replay.seek(share * replay.length.value);
}

export const audioCommands: readonly NotebookCommand[] = [
  onNotebook('record', text('Record audio', 'Audio aufnehmen'), {
    help: text(
      'Starts or stops. What you write meanwhile is linked to the sound.',
      'Startet oder beendet. Was du währenddessen schreibst, wird mit dem Ton verknüpft.',
    ),
    needs: ({ settings }) => (settings.get(audioEnabled) ? undefined : audioIsOff),
    checked: ({ workspace }) => workspace.part(recorderOf).session.value !== undefined,
    run(editor) {
      const recorder = editor.workspace.part(recorderOf);
      return recorder.session.value ? recorder.stop() : recorder.start(editor);
    },
  }),
  onNotebook('audio-selection', text('Play the selection’s audio', 'Audio der Auswahl abspielen'), {
    needs: need(firstWithSound, 'Select something that has a recording.', 'Wähle etwas aus, das eine Aufnahme hat.'),
    run: (editor) => editor.part(playerOf).playObject(firstWithSound(editor)!),
  }),
  onPlayer('pause', text('Pause or resume audio', 'Audio anhalten oder fortsetzen'), (player) => player.toggle()),
  onPlayer('stop', text('Stop audio', 'Audio beenden'), (player) => player.stop()),
  onPlayer('back', text('Skip back', 'Zurückspringen'), (player) => player.skip(-1)),
  onPlayer('forward', text('Skip forward', 'Vorspringen'), (player) => player.skip(1)),

  onNotebook('replay', text('Replay the writing', 'Schreiben nachspielen'), {
    help: text(
      'Shows how the selection or the page was written. It changes nothing.',
      'Zeigt, wie die Auswahl oder die Seite geschrieben wurde. Es ändert nichts.',
    ),
    onStage: true,
    needs: need(
      (editor) => {
        void editor.notebook.stored.revision.value;
        return isReplaying(editor) || editor.selection.value.size + editor.contents.countOn(editor.page.id);
      },
      'Nothing is written on this page.',
      'Auf dieser Seite steht nichts.',
    ),
    checked: isReplaying,
    run: (editor) => editor.part(replayOf)[isReplaying(editor) ? 'close' : 'open'](),
  }),
  onReplay('pause', text('Pause or resume the replay', 'Nachspielen anhalten oder fortsetzen'), (replay) =>
    replay.isPlaying.value ? replay.pause() : replay.play(),
  ),
  onReplay('slower', text('Replay more slowly', 'Langsamer nachspielen'), (replay) => stepSpeed(replay, -1)),
  onReplay('faster', text('Replay faster', 'Schneller nachspielen'), (replay) => stepSpeed(replay, 1)),
  onReplay('seek', text('Rewind the replay', 'Nachspielen zurückspulen'), seekShare, {
    help: text(
      'A message may bring another place, from 0 to 1.',
      'Eine Nachricht kann eine andere Stelle mitbringen, von 0 bis 1.',
    ),
  }),
  onReplay('close', text('End the replay', 'Nachspielen beenden'), (replay) => replay.close(), {
    shortcuts: ['Escape'],
  }),
];
