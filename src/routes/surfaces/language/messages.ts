import { text, verbatim } from '../../../lib/base/text';

export const messages = {
  owner: text('Code of', 'Code von'),
  surface: text('The whole surface', 'Die ganze Oberfläche'),
  entries: text('Variables, functions and scripts', 'Variablen, Funktionen und Skripte'),
  empty: text(
    'A variable follows an expression, such as Fader.x * 127. A script acts when something happens.',
    'Eine Variable folgt einem Ausdruck, etwa Fader.x * 127. Ein Skript handelt, wenn etwas geschieht.',
  ),
  value: text('Value', 'Wert'),
  remove: text('Delete', 'Löschen'),
  faulty: text('Has a fault', 'Hat einen Fehler'),
  expressionHint: text('An expression, such as Fader.x * 127', 'Ein Ausdruck, etwa Fader.x * 127'),
  scriptHint: verbatim('ctlout(0, 7, x * 127, 1);'),
  lua: text(
    'This is Lua from a TouchOSC file. Tactus keeps it as text and does not run it.',
    'Das ist Lua aus einer TouchOSC-Datei. Tactus bewahrt es als Text und führt es nicht aus.',
  ),
  callback: (name: string) =>
    text(
      `It was written for ${name}, an event that Tactus lacks, and so runs only when called.`,
      `Es wurde für ${name} geschrieben, ein Ereignis, das Tactus nicht hat, und läuft daher nur bei Aufruf.`,
    ),
};
