import { counted, text } from '../../lib/base/text';
import { playingMessages } from '../../lib/ui/playing-messages';
import { messages as startMessages } from './start-messages';

export const messages = {
  ...startMessages,
  ...playingMessages,
  noDocument: text(
    'A mappings document turns what your controllers send into MIDI, OSC, keys, mouse and commands.',
    'Ein Zuordnungsdokument macht aus dem, was deine Controller senden, MIDI, OSC, Tasten, Maus und Befehle.',
  ),
  tryMixer: text('Try the mixer', 'Mischpult ausprobieren'),
  documents: text('Open documents', 'Offene Dokumente'),
  menus: {
    file: text('File', 'Datei'),
    edit: text('Edit', 'Bearbeiten'),
    view: text('View', 'Ansicht'),
    routing: text('Routing', 'Routing'),
    preset: text('Preset', 'Preset'),
    go: text('Go', 'Gehe zu'),
  },
  toolbar: text('Toolbar', 'Werkzeugleiste'),
  presets: text('Presets', 'Presets'),
  presetOn: (name: string) => text(`${name} is on`, `${name} ist an`),
  search: text('Search rows', 'Zeilen suchen'),
  loadFailed: text(
    'This part could not be loaded. Reload the page.',
    'Dieser Teil ließ sich nicht laden. Lade die Seite neu.',
  ),
  panels: text('Panels', 'Felder'),
  resizePanels: text('Height of the panels', 'Höhe der Felder'),
  done: text('Done', 'Fertig'),
  remove: (what: string) => text(`Remove ${what}`, `${what} entfernen`),

  flooded: (limit: number) =>
    text(
      `So many new addresses arrived that the list stopped at ${limit} unused rows. Existing mappings play on.`,
      `Es kamen so viele neue Adressen an, dass die Liste bei ${limit} unbenutzten Zeilen angehalten hat. Bestehende Zuordnungen laufen weiter.`,
    ),
  paused: text('Paused: this document ignores all input.', 'Pausiert: Dieses Dokument ignoriert alle Eingaben.'),
  resume: text('Resume', 'Fortsetzen'),

  newTarget: text('New target', 'Neues Ziel'),
  learn: text('Learn', 'Lernen'),
  learnSource: text('Learn this source', 'Diese Quelle lernen'),
  capture: text('Capture', 'Einfangen'),

  presetList: {
    name: text('Name of the preset', 'Name des Presets'),
    search: text('Search presets', 'Presets suchen'),
    noMatch: text('No preset matches the search.', 'Kein Preset passt zur Suche.'),
    document: (title: string) => text(`Settings of ${title}`, `Einstellungen von ${title}`),
    on: (active: number, all: number) => text(`${active} of ${all} on`, `${active} von ${all} an`),
    off: text('is off', 'ist aus'),
    rows: (count: number) => counted(count, text('row', 'Zeile'), text('rows', 'Zeilen')),
    faulty: (count: number) => text(`Rows with an error: ${count}`, `Zeilen mit Fehler: ${count}`),
    group: (name: string) => text(`One at a time in the group “${name}”`, `Immer nur eines in der Gruppe „${name}“`),
  },

  list: {
    rules: (count: number) =>
      counted(count, text('line of rules', 'Zeile Regeln'), text('lines of rules', 'Zeilen Regeln')),
    label: text('Mappings', 'Zuordnungen'),
    on: text('On', 'An'),
    activity: text('Activity', 'Aktivität'),
    source: text('Source', 'Quelle'),
    memo: text('Memo', 'Notiz'),
    target: text('Target', 'Ziel'),
    value: text('Value', 'Wert'),
    channel: text('Channel', 'Kanal'),
    channelShort: text('Ch', 'Kan.'),
    live: text('Live', 'Live'),
    none: text('None', 'Keines'),
    expand: text('Show or hide arguments', 'Argumente ein- oder ausblenden'),
    test: text('Send a test message', 'Testnachricht senden'),
    lightHelp: text(
      'Green: fired. Yellow: received, with nothing done. Red: error. Click to send a test message through the row.',
      'Grün: ausgelöst. Gelb: empfangen, aber nichts getan. Rot: Fehler. Ein Klick sendet eine Testnachricht durch die Zeile.',
    ),
    didNotFire: (reason: string) => text(`Did not fire: ${reason}.`, `Nicht ausgelöst: ${reason}.`),
    empty: text(
      'Move a control, and its message appears here.',
      'Bewege einen Regler, dann erscheint seine Nachricht hier.',
    ),
    sendTo: (where: string) =>
      text(`Send OSC to ${where}, or play a MIDI device.`, `Sende OSC an ${where} oder spiele ein MIDI-Gerät.`),
    forPhone: text('For a phone, start tactus with --lan.', 'Für ein Handy starte tactus mit --lan.'),
    noMatch: text('No row matches the search.', 'Keine Zeile passt zur Suche.'),
  },

  editor: {
    graph: (start: string, middle: string, end: string) =>
      text(
        `Graph: ${start} at the start, ${middle} in the middle, ${end} at the end`,
        `Verlauf: ${start} am Anfang, ${middle} in der Mitte, ${end} am Ende`,
      ),
    label: text('Editor', 'Editor'),
    several: (count: number) =>
      text(
        `${count} rows are selected. Pickers in the list change them all; this editor shows one.`,
        `${count} Zeilen sind gewählt. Auswahlfelder in der Liste ändern alle; dieser Editor zeigt eine.`,
      ),
    showDocument: text('Document settings', 'Dokumenteinstellungen'),
    kind: (what: string) => text(`Kind of ${what}`, `Art: ${what}`),
    addGlue: text('Add glue', 'Bindeglied hinzufügen'),
    addRules: text('Add rules', 'Regeln hinzufügen'),
    describe: (what: string) => text(`Describe ${what}`, `${what} beschreiben`),
    description: text('Description', 'Beschreibung'),
    earlier: (what: string) => text(`Move ${what} up`, `${what} nach oben`),
    later: (what: string) => text(`Move ${what} down`, `${what} nach unten`),
    addTarget: text('Add target', 'Ziel hinzufügen'),
    noTarget: text('Nothing happens yet. Add a target.', 'Noch passiert nichts. Füge ein Ziel hinzu.'),
    notAllowed: text('This stays off until you allow it.', 'Das bleibt aus, bis du es erlaubst.'),
    name: text('Name', 'Name'),
    portReplaced: (port: number) =>
      text(
        `tactus was started with --osc-port ${port}, which replaces this port.`,
        `tactus wurde mit --osc-port ${port} gestartet; das ersetzt diesen Port.`,
      ),
    destinations: text('OSC destinations', 'OSC-Ziele'),
    destination: (number: number) => text(`Destination ${number}`, `Ziel ${number}`),
    addDestination: text('Add destination', 'OSC-Ziel hinzufügen'),
    isDefault: text('Default', 'Standard'),
  },

  play: {
    empty: text(
      'Mappings with a target get a fader or a pad here, so that you can play them with no hardware.',
      'Zuordnungen mit Ziel bekommen hier einen Fader oder ein Pad, damit du sie ohne Hardware spielen kannst.',
    ),
    synth: text('Synth', 'Synth'),
    level: text('Level of the built-in synthesiser', 'Pegel des eingebauten Synthesizers'),
  },

  router: {
    intro: text(
      'Nothing passes through by itself. Drag from an input to an output, or click one and then the other.',
      'Von selbst wird nichts durchgeleitet. Ziehe von einem Eingang zu einem Ausgang oder klicke beide nacheinander an.',
    ),
    from: (name: string) => text(`From ${name}`, `Von ${name}`),
    to: (name: string) => text(`To ${name}`, `Nach ${name}`),
    line: (from: string, to: string) => text(`the line from ${from} to ${to}`, `die Linie von ${from} nach ${to}`),
  },

  graph: {
    empty: text(
      'Select a row to see its values over the last ten seconds.',
      'Wähle eine Zeile, um ihre Werte der letzten zehn Sekunden zu sehen.',
    ),
    of: (name: string) => text(`Graph of ${name}`, `Verlauf von ${name}`),
  },

  sysex: {
    empty: text(
      'Load a .syx file to keep it with this document and send it. To save a dump, send it from the device while this panel is open.',
      'Lade eine .syx-Datei, um sie beim Dokument zu behalten und zu senden. Um einen Dump zu sichern, sende ihn vom Gerät, während dieses Feld offen ist.',
    ),
    count: (count: number) =>
      text(count === 1 ? '1 message' : `${count} messages`, count === 1 ? '1 Nachricht' : `${count} Nachrichten`),
    send: text('Send', 'Senden'),
    stop: text('Stop', 'Stopp'),
    save: text('Save as file', 'Als Datei speichern'),
  },

  timing: {
    intro: text(
      'An instrument should answer within 10 ms, varying by at most 1 ms (Wessel and Wright, 2001). This measures Tactus’s share, on this computer, under its present load.',
      'Ein Instrument sollte binnen 10 ms antworten und dabei um höchstens 1 ms schwanken (Wessel und Wright, 2001). Hier wird der Anteil von Tactus gemessen, auf diesem Computer und unter der jetzigen Last.',
    ),
    run: text('Run the test', 'Test starten'),
    running: text('Measuring…', 'Messe …'),
    cableOut: text('Loop cable: output', 'Schleifenkabel: Ausgang'),
    cableIn: text('Loop cable: input', 'Schleifenkabel: Eingang'),
    columns: [
      text('Path', 'Weg'),
      text('Median', 'Median'),
      text('Variation (95%)', 'Schwankung (95 %)'),
      text('Worst', 'Schlechtester'),
      text('Verdict', 'Urteil'),
    ],
    mapping: text('MIDI in, a mapping, MIDI out', 'MIDI ein, eine Zuordnung, MIDI aus'),
    bridge: text('To the bridge and back (adds to OSC)', 'Zur Bridge und zurück (kommt bei OSC hinzu)'),
    cable: text('Through the loop cable', 'Durch das Schleifenkabel'),
    clock: text('Clock jitter before timestamps', 'Clock-Jitter vor Zeitstempeln'),
    within: text('Within the bound', 'Im Rahmen'),
    outside: text('Outside the bound', 'Außerhalb des Rahmens'),
    noAnswer: text('No answer', 'Keine Antwort'),
    late: (late: number, all: number) =>
      text(`${late} of ${all} pulses missed their timestamp`, `${late} von ${all} Pulsen verpassten ihren Zeitstempel`),
    audio: (ms: string) =>
      text(
        `The browser estimates another ${ms} ms from the built-in synthesiser to the loudspeaker.`,
        `Der Browser schätzt weitere ${ms} ms vom eingebauten Synthesizer bis zum Lautsprecher.`,
      ),
  },

  add: {
    title: text('Add mapping', 'Zuordnung hinzufügen'),
    address: text('Address', 'Adresse'),
    arguments: text('Arguments', 'Argumente'),
    add: text('Add', 'Hinzufügen'),
    midi: text('A MIDI message instead', 'Stattdessen eine MIDI-Nachricht'),
    other: text('Another source', 'Andere Quelle'),
    exists: text('This preset has that address already.', 'Dieses Preset hat diese Adresse bereits.'),
  },

  captureDialog: {
    title: text('Capture MIDI', 'MIDI einfangen'),
    empty: text(
      'Move a control on any open input, then click its message.',
      'Bewege einen Regler an einem offenen Eingang und klicke dann auf seine Nachricht.',
    ),
    asSource: text('Use as source', 'Als Quelle verwenden'),
    asTarget: text('Use as target', 'Als Ziel verwenden'),
  },

  keyCodes: {
    title: text('Key codes', 'Tastencodes'),
    press: text('Press any key to see its code.', 'Drücke eine Taste, um ihren Code zu sehen.'),
    area: text('Key to look up', 'Gesuchte Taste'),
    cannot: text('Tactus cannot press this key.', 'Diese Taste kann Tactus nicht drücken.'),
    use: text('Use for the selected row', 'Für die gewählte Zeile verwenden'),
  },

  toolbarDialog: text('Customise toolbar', 'Werkzeugleiste anpassen'),
};
