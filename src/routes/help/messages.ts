import { text } from '../../lib/base/text';

export const messages = {
  title: text('Help', 'Hilfe'),
  search: text('Search the manual', 'Im Handbuch suchen'),
  nothing: text('Nothing matches.', 'Kein Treffer.'),
  contents: text('Contents', 'Inhalt'),
  manual: text('Manual', 'Handbuch (englisch)'),
  reference: text('Reference', 'Referenz'),
  tutorials: text('Tutorials', 'Anleitungen'),
  tutorialsIntro: text(
    'Each opens as a document of your own, to play and take apart.',
    'Jede öffnet sich als eigenes Dokument, zum Spielen und Auseinandernehmen.',
  ),
  firstDeck: text('A first deck', 'Ein erstes Deck'),
  firstDeckSummary: text(
    'Choose a starter deck and press Enter. Space shows the answer, and 1 to 4 say how it went.',
    'Wähle ein Deck zum Anfangen und drücke Enter. Die Leertaste zeigt die Antwort, 1 bis 4 bewerten sie.',
  ),
  about: text('About Tactus', 'Über Tactus'),
  version: (version: string) => text(`Version ${version}`, `Version ${version}`),
  check: text('Check for updates', 'Nach Updates suchen'),
  update: text('Update now', 'Jetzt aktualisieren'),
  updates: {
    checking: text('Checking…', 'Sucht …'),
    current: text('This is the latest version on this server.', 'Dies ist die neueste Version auf diesem Server.'),
    ready: text(
      'A new version is ready. Updating reloads the page.',
      'Eine neue Version ist bereit. Das Aktualisieren lädt die Seite neu.',
    ),
    unreachable: text('The server does not answer.', 'Der Server antwortet nicht.'),
    uncached: text(
      'This browser keeps no copy of the app. Reloading gets the latest version.',
      'Dieser Browser behält keine Kopie der App. Neu laden holt die neueste Version.',
    ),
  },
  licence: text('Tactus is free software under the MIT licence.', 'Tactus ist freie Software unter der MIT-Lizenz.'),
  facts: {
    built: text('Built on', 'Erstellt am'),
    commit: text('Commit', 'Commit'),
    contributors: text('Contributors', 'Mitwirkende'),
    links: text('Links', 'Links'),
    unknown: text('Not recorded', 'Nicht verzeichnet'),
  },
  links: {
    website: text('Website', 'Website'),
    source: text('Source code', 'Quelltext'),
    manual: text('Manual', 'Handbuch'),
    architecture: text('How it is built', 'Wie es gebaut ist'),
    credits: text('Credits for the data', 'Quellen der Daten'),
  },
  ownLicence: text('Licence of Tactus', 'Lizenz von Tactus'),
  credits: text('Data', 'Daten'),
  packs: (count: number, size: string) => text(`Data packs: ${count}, ${size} MB`, `Datenpakete: ${count}, ${size} MB`),
  libraries: text('Licences of the libraries', 'Lizenzen der Bibliotheken'),
};
