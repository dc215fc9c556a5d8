import { text } from '../../../lib/base/text';

export const words = {
  panels: text('Side panel', 'Seitenleiste'),
  bookmarks: text('Bookmarks', 'Lesezeichen'),
  noBookmarks: text(
    'A bookmark brings you back to a view, at any depth.',
    'Ein Lesezeichen führt zu einer Ansicht zurück, in jeder Tiefe.',
  ),
  earlier: text('Move up', 'Nach oben'),
  later: text('Move down', 'Nach unten'),
  copyLink: text('Copy link', 'Link kopieren'),
  remove: text('Remove', 'Entfernen'),
  removed: (name: string) => text(`Removed “${name}”`, `„${name}“ entfernt`),
  items: text('Items', 'Objekte'),
  noItems: text('Whatever you draw is listed here.', 'Alles, was du zeichnest, steht hier.'),
  itemKeys: text(
    'Shift or Space selects several. → enters a group and ← leaves it. Enter goes to the board.',
    'Umschalt oder Leertaste wählt mehrere. → betritt eine Gruppe, ← verlässt sie. Eingabe führt zum Board.',
  ),
  leave: (name: string) => text(`Leave ${name}`, `${name} verlassen`),
  enter: text('Enter the group', 'Gruppe betreten'),
  keep: text('Add the selection', 'Auswahl hinzufügen'),
  noneKept: text(
    'Keep what you draw here, then click it or drag it onto any board.',
    'Bewahre hier Gezeichnetes auf und klicke es dann an oder ziehe es auf ein beliebiges Board.',
  ),
  insert: (name: string) => text(`Insert ${name}`, `${name} einfügen`),
  nowhere: text('Nowhere', 'Nirgendwohin'),
  web: text('A web address', 'Eine Webadresse'),
  gone: text('Something that is gone', 'Etwas, das es nicht mehr gibt'),
  loose: text('Nothing', 'Nichts'),
  ends: { from: text('Starts at', 'Beginnt bei'), to: text('Ends at', 'Endet bei') },
  menu: text('Board', 'Board'),
};
