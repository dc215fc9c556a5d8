import { text } from '../base/text';

/** For any document that the engine plays: its ports, its traffic and its permissions. */
export const playingMessages = {
  close: (title: string) => text(`Close ${title}`, `${title} schließen`),
  status: {
    off: () => text('OSC is off', 'OSC ist aus'),
    noBridge: () => text('OSC needs the bridge', 'OSC braucht die Bridge'),
    opening: (port: number) => text(`Opening port ${port}`, `Öffne Port ${port}`),
    listening: (port: number) => text(`Listening on port ${port}`, `Empfängt auf Port ${port}`),
    taken: (port: number) => text(`Port ${port} is taken`, `Port ${port} ist belegt`),
  },
  elsewhere: text(
    'This document is playing in another tab. Edits made here reach it at once.',
    'Dieses Dokument läuft in einem anderen Tab. Änderungen von hier kommen dort sofort an.',
  ),
  takenBy: (port: number, title: string) =>
    text(
      `Port ${port} is taken by “${title}”, so this document receives no OSC. Choose another port, or close that document.`,
      `Port ${port} ist von „${title}“ belegt, daher empfängt dieses Dokument kein OSC. Wähle einen anderen Port oder schließe jenes Dokument.`,
    ),
  receivesNothing: text(
    'This document receives no OSC until the port is free or you choose another.',
    'Dieses Dokument empfängt kein OSC, bis der Port frei ist oder du einen anderen wählst.',
  ),
  udpWorks: text('OSC by UDP works.', 'OSC über UDP funktioniert.'),
  changePort: text('Change port', 'Port ändern'),
  noBridge: text(
    'OSC, keys and mouse need the bridge. MIDI and the controls on screen work without it.',
    'OSC, Tasten und Maus brauchen die Bridge. MIDI und die Regler am Bildschirm laufen ohne sie.',
  ),
  howToPair: text('How to pair it', 'So wird gekoppelt'),
  pending: (what: string) => text(`Off until you allow it: ${what}.`, `Aus, bis du es erlaubst: ${what}.`),
  review: text('Review', 'Prüfen'),
  needsDevices: (aliases: string) =>
    text(`Which device is meant by ${aliases}?`, `Welches Gerät ist mit ${aliases} gemeint?`),
  missingDevices: (names: string) =>
    text(
      `Not connected: ${names}. Its mappings are kept, and work again when it is plugged in.`,
      `Nicht verbunden: ${names}. Die Zuordnungen bleiben und funktionieren wieder, sobald es angeschlossen ist.`,
    ),
  closedDevices: (names: string) =>
    text(
      `This document uses ports that are closed: ${names}.`,
      `Dieses Dokument benutzt geschlossene Ports: ${names}.`,
    ),
  openDevices: text('Open them', 'Öffnen'),
  monitor: {
    filter: text('Filter traffic', 'Verkehr filtern'),
    kinds: {
      midi: text('MIDI', 'MIDI'),
      osc: text('OSC', 'OSC'),
      key: text('Keys', 'Tasten'),
      mouse: text('Mouse', 'Maus'),
      serial: text('Serial', 'Seriell'),
      timer: text('Timers', 'Timer'),
      internal: text('Presets and events', 'Presets und Ereignisse'),
      log: text('Log lines', 'Protokoll'),
      other: text('Other', 'Andere'),
    },
    timestamps: text('Timestamps', 'Zeitstempel'),
    globals: text('Globals', 'Globale Variablen'),
    noGlobals: text('All globals are 0.', 'Alle globalen Variablen sind 0.'),
    zeros: text('Also those at 0', 'Auch die mit 0'),
    lamps: {
      input: text('In', 'Ein'),
      internal: text('Internal', 'Intern'),
      output: text('Out', 'Aus'),
    },
    activity: text('Activity', 'Aktivität'),
    in: text('In', 'Ein'),
    out: text('Out', 'Aus'),
    hex: text('Hex', 'Hex'),
    timing: text('Timing messages', 'Timing-Nachrichten'),
    freeze: text('Freeze', 'Einfrieren'),
    empty: text(
      'Traffic shows here from now on, newest first.',
      'Ab jetzt erscheint hier der Verkehr, das Neueste zuerst.',
    ),
    fired: text('fired', 'ausgelöst'),
    recorded: (count: number) => text(`${count} recorded`, `${count} aufgenommen`),
    recordingFull: text('The recording is full.', 'Die Aufnahme ist voll.'),
    traffic: text('Traffic', 'Verkehr'),
  },

  ports: {
    aliases: text('Aliases in this document', 'Aliasse in diesem Dokument'),
    aliasIntro: text(
      'A document names ports by alias. Which device each means is kept on this computer, and can change while it plays.',
      'Ein Dokument nennt Ports mit einem Alias. Welches Gerät gemeint ist, bleibt auf diesem Computer und lässt sich im Betrieb ändern.',
    ),
    noAliases: text(
      'This document names no ports, so it uses all that are open.',
      'Dieses Dokument nennt keine Ports und benutzt daher alle offenen.',
    ),
    directions: { in: text('Input', 'Eingang'), out: text('Output', 'Ausgang') },
    lists: { in: text('Inputs', 'Eingänge'), out: text('Outputs', 'Ausgänge') },
    deviceFor: (alias: string, direction: string) =>
      text(`Device for ${alias} (${direction})`, `Gerät für ${alias} (${direction})`),
    states: {
      connected: text('Connected', 'Verbunden'),
      missing: text('Not connected', 'Nicht verbunden'),
      unsure: text('Which one?', 'Welches?'),
      unknown: text('No device', 'Kein Gerät'),
      closed: text('Closed', 'Geschlossen'),
    },
    choose: text('Choose a device', 'Gerät wählen'),
    forget: text('Forget the device', 'Gerät vergessen'),
    kinds: {
      builtin: text('built in', 'eingebaut'),
      bus: text('inside Tactus', 'innerhalb von Tactus'),
      system: text('virtual system port', 'virtueller Systemport'),
    },
    none: text('None found.', 'Keine gefunden.'),
    asking: text(
      'Waiting for the browser’s permission to use MIDI.',
      'Warte auf die Erlaubnis des Browsers, MIDI zu benutzen.',
    ),
    viaBridge: text(
      'The bridge’s MIDI ports are used instead.',
      'Stattdessen werden die MIDI-Ports der Bridge benutzt.',
    ),
  },

  approvals: {
    title: text('Permissions', 'Berechtigungen'),
    intro: text(
      'This document can do the following outside Tactus. Allow only what you expect of it: keys and mouse act on whatever program is in front.',
      'Dieses Dokument kann Folgendes außerhalb von Tactus tun. Erlaube nur, was du von ihm erwartest: Tasten und Maus wirken auf das Programm im Vordergrund.',
    ),
    none: text(
      'This document uses no keys, mouse or other hosts.',
      'Dieses Dokument benutzt weder Tasten noch Maus noch andere Hosts.',
    ),
  },
};
