import { text } from '../../base/text';

/** Of the player's buttons, which a tablet has too, and of the app's commands that do the same. */
export const PLAYER_TITLES = {
  next: text('Next page', 'Nächste Seite'),
  previous: text('Previous page', 'Vorige Seite'),
  pages: text('All pages', 'Alle Seiten'),
  snapshots: text('Snapshots', 'Schnappschüsse'),
  store: text('Store snapshot', 'Schnappschuss speichern'),
  settings: text('Dimmer and touch filter', 'Dimmer und Berührungsfilter'),
  fullScreen: text('Full screen', 'Vollbild'),
  lock: text('Performance lock', 'Bühnensperre'),
};
