import { text } from '../../lib/base/text';

/** Apart from the workspace's other texts, which load only with its screen. */
export const messages = {
  title: text('Mappings', 'Zuordnungen'),
  untitled: text('Untitled', 'Unbenannt'),
  cancel: text('Cancel', 'Abbrechen'),
  learnPick: text(
    'Learn: pick a tinted button or row, a command in the palette, or a new target.',
    'Lernen: Wähle eine eingefärbte Schaltfläche oder Zeile, einen Befehl in der Palette oder ein neues Ziel.',
  ),
  learnMove: (target: string) =>
    text(
      `Now move the control that should drive “${target}”.`,
      `Bewege jetzt den Regler, der „${target}“ steuern soll.`,
    ),
};
