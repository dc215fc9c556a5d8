import { Cell } from '../../base/cell';
import { field } from '../../base/fields';
import { text } from '../../base/text';

export const DESK_FIELDS = {
  brightness: field.integer(text('Brightness in percent', 'Helligkeit in Prozent'), 100, 10, 100, {
    help: text('Dims the player for a dark stage.', 'Dunkelt die Spielansicht für eine dunkle Bühne ab.'),
  }),
  filter: field.integer(
    text('Filter against double touches in ms', 'Filter gegen Doppelberührungen in ms'),
    0,
    0,
    250,
    {
      help: text(
        'Ignores a touch that comes this soon after another in the same place. 0 is off.',
        'Ignoriert eine Berührung, die so kurz nach einer anderen an derselben Stelle kommt. 0 ist aus.',
      ),
    },
  ),
};
export type Preference = keyof typeof DESK_FIELDS;
export const PREFERENCES = Object.keys(DESK_FIELDS) as Preference[];

/** How one screen plays, whichever surface it shows. */
export class Desk {
  readonly brightness = new Cell(DESK_FIELDS.brightness.default);
  readonly filter = new Cell(DESK_FIELDS.filter.default);
  /** The performance lock. */
  readonly isLocked = new Cell(false);
  readonly isFullScreen = new Cell(false);
  /** What is open beside the surface. */
  readonly sheet = new Cell<'pages' | 'snapshots' | 'settings' | undefined>(undefined);

  /** The player has the whole window. */
  get isAlone(): boolean {
    return this.isLocked.value || this.isFullScreen.value;
  }
}

export const deskOf = (): Desk => new Desk();
