import { text } from '../../lib/base/text';

export const messages = {
  title: text('Study', 'Lernen'),
  tabs: text('Sections and open decks', 'Bereiche und geöffnete Decks'),
  changing: text('Changing the deck', 'Das Deck wird geändert'),
  stopChanging: text('Cancel', 'Abbrechen'),
  pages: text('Pages of the deck', 'Seiten des Decks'),
  loading: text('Opening…', 'Wird geöffnet …'),
  noPart: text(
    'This part of the app could not be loaded. Go online once, and reload.',
    'Dieser Teil der App ließ sich nicht laden. Geh einmal online und lade neu.',
  ),
};
