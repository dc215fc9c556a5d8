import { counted, joinTexts, text, type Text } from '../../lib/base/text';

export const messages = {
  title: text('Boards', 'Boards'),
  empty: text(
    'A board is an endless surface for sketches, diagrams and talks, with room at every zoom.',
    'Ein Board ist eine endlose Fläche für Skizzen, Diagramme und Vorträge, mit Platz auf jeder Zoomstufe.',
  ),
  untitled: text('Untitled board', 'Unbenanntes Board'),
  loading: text('Opening…', 'Wird geöffnet …'),
  suspect: (title: string) =>
    text(
      `Tactus stopped while it was opening “${title}”, so it has not tried again.`,
      `Tactus blieb beim Öffnen von „${title}“ stehen und hat es daher nicht erneut versucht.`,
    ),
  openAnyway: text('Open it anyway', 'Trotzdem öffnen'),
  openBoards: text('Open boards', 'Geöffnete Boards'),
  canvas: text(
    'Board. N selects the next item, the arrow keys move it, Enter types in it, and Shift+I lists all items.',
    'Board. N wählt das nächste Objekt, die Pfeiltasten bewegen es, Eingabe schreibt hinein, und Umschalt+I listet alle Objekte auf.',
  ),
  hint: text(
    'Pick a tool and draw, or double-click to write. Ctrl and the wheel zoom, without end.',
    'Wähle ein Werkzeug und zeichne, oder doppelklicke zum Schreiben. Strg und das Rad zoomen, ohne Ende.',
  ),
  tools: text('Tools', 'Werkzeuge'),
  typing: text('Text', 'Text'),
  menus: {
    file: text('File', 'Datei'),
    edit: text('Edit', 'Bearbeiten'),
    insert: text('Insert', 'Einfügen'),
    arrange: text('Arrange', 'Anordnen'),
    view: text('View', 'Ansicht'),
  },
  inspector: text('Inspector', 'Inspektor'),
  boardName: text('Title', 'Titel'),
  next: text('Next shape', 'Nächste Form'),
  frames: text('Frames', 'Rahmen'),
  noFrames: text(
    'Draw frames round the places that you want to present or come back to.',
    'Zeichne Rahmen um die Orte, die du präsentieren oder wiederfinden möchtest.',
  ),
  layers: text('Layers', 'Ebenen'),
  addLayer: text('Add layer', 'Ebene hinzufügen'),
  layer: (number: number) => text(`Layer ${number}`, `Ebene ${number}`),
  showLayer: (name: string) => text(`Show ${name}`, `${name} zeigen`),
  raiseLayer: (name: string) => text(`Raise ${name}`, `${name} anheben`),
  minimap: text('Map', 'Karte'),
  aiming: text('Go to what the portal should show.', 'Gehe zu dem, was das Portal zeigen soll.'),
  aimed: text('Show this', 'Dies zeigen'),
  cancel: text('Cancel', 'Abbrechen'),
  leave: text('End the presentation', 'Präsentation beenden'),
  several: (count: number): Text => counted(count, text('item', 'Objekt'), text('items', 'Objekte')),
  selected: (what: Text | string): Text => joinTexts([what, text('selected', 'ausgewählt')]),
};
