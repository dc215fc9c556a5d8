import { text } from '../../../lib/base/text';

export const messages = {
  targets: text('Targets', 'Ziele'),
  done: text('Done', 'Fertig'),
  none: text('None', 'Keines'),
  parent: (resolved: string) => text(`Parent (${resolved})`, `Übergeordnet (${resolved})`),
  notSetUp: text('not set up', 'nicht eingerichtet'),
  inFront: text('the application in front', 'die vorderste Anwendung'),
  groups: {
    midiTarget: text('MIDI', 'MIDI'),
    oscTarget: text('OSC', 'OSC'),
    keysTarget: text('Keys and mouse', 'Tasten und Maus'),
  },
  ofTarget: (what: string, target: number) => text(`${what} of target ${target}`, `${what} von Ziel ${target}`),
  thisComputer: text('This computer', 'Dieser Computer'),
  clear: (target: number) => text(`Clear target ${target}`, `Ziel ${target} leeren`),
  listensOn: text('Listens on port', 'Empfängt auf Port'),
  missing: text(
    'A device that is not connected is greyed. It is used again as soon as it returns.',
    'Ein Gerät, das nicht verbunden ist, ist ausgegraut. Sobald es wieder da ist, wird es benutzt.',
  ),
  keysIntro: text(
    'Keys and mouse act on the computer that runs the bridge. A target can send its keys to one window.',
    'Tasten und Maus wirken auf den Computer, auf dem die Bridge läuft. Ein Ziel kann seine Tasten an ein bestimmtes Fenster senden.',
  ),
  surface: text('The surface', 'Die Oberfläche'),
  object: text('Object', 'Objekt'),
  objectTargets: text('Targets of this object', 'Ziele dieses Objekts'),
  variables: text('Variables and custom MIDI', 'Variablen und eigenes MIDI'),
  mapped: text('is mapped', 'ist zugeordnet'),
  nothingToMap: text('Select an object to map it.', 'Wähle ein Objekt aus, um es zuzuordnen.'),
  noWires: (address: string) =>
    text(`It sends nothing, and receives OSC at ${address}.`, `Sie sendet nichts und empfängt OSC unter ${address}.`),
  add: text('Add mapping', 'Zuordnung hinzufügen'),
  learn: text('Learn', 'Lernen'),
  learning: (name: string) =>
    text(
      `Move the MIDI or OSC control that ${name} should follow.`,
      `Bewege den MIDI- oder OSC-Regler, dem ${name} folgen soll.`,
    ),
  cancel: text('Cancel', 'Abbrechen'),
  test: text('Test', 'Testen'),
  testHelp: text('Sends this mapping once.', 'Sendet diese Zuordnung einmal.'),
  remove: (what: string) => text(`Remove ${what}`, `${what} entfernen`),
  more: text('More', 'Mehr'),
  unknown: (kind: string) =>
    text(
      `A mapping of the unknown kind “${kind}” is kept.`,
      `Eine Zuordnung der unbekannten Art „${kind}“ bleibt erhalten.`,
    ),
  variable: text('Variable', 'Variable'),
  attribute: text('Attribute', 'Attribut'),
  choose: text('Choose…', 'Wählen…'),
  log: text('Message log', 'Nachrichtenprotokoll'),
  closeLog: text('Close the log', 'Protokoll schließen'),
  table: {
    title: text('MIDI map', 'MIDI-Tabelle'),
    search: text('Search mappings', 'Zuordnungen suchen'),
    empty: text('There are no such MIDI mappings.', 'Es gibt keine solchen MIDI-Zuordnungen.'),
    off: text('off', 'aus'),
    columns: [
      text('Name', 'Name'),
      text('Status', 'Status'),
      text('Channel', 'Kanal'),
      text('Message', 'Nachricht'),
      text('Number', 'Nummer'),
      text('Value', 'Wert'),
      text('Target', 'Ziel'),
    ],
  },
};
