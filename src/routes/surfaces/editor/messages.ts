import { counted, text, type Text } from '../../../lib/base/text';

const objects = (count: number): Text => counted(count, text('object', 'Objekt'), text('objects', 'Objekte'));

export const messages = {
  canvas: text('The page being edited', 'Die Seite, die bearbeitet wird'),
  actions: text('Actions', 'Aktionen'),
  pages: text('Pages', 'Seiten'),
  arranging: text('Arrange', 'Anordnen'),
  start: text(
    'Drag an object here from the palette, or click one.',
    'Zieh ein Objekt aus der Palette hierher, oder klicke eines an.',
  ),
  hintIdle: text(
    'Hold E to play · A adds an object · N selects the next',
    'E halten zum Spielen · A fügt hinzu · N wählt das nächste',
  ),
  hintChosen: text(
    'Alt-drag copies · Shift selects more · Arrows move',
    'Alt-Ziehen kopiert · Umschalt wählt mehr · Pfeile verschieben',
  ),
  hintTrying: text('Playing', 'Spielen'),
  objects,
  selected: (what: string) => text(`Selected: ${what}`, `Ausgewählt: ${what}`),
  shelves: { objects: text('Objects', 'Objekte'), modules: text('Modules', 'Module') },
  add: (name: string) => text(`Add ${name}`, `${name} hinzufügen`),
  addObject: text('Add object', 'Objekt hinzufügen'),
  keep: text('Keep selection', 'Auswahl ablegen'),
  noModules: text(
    'What you keep here can be used on any surface.',
    'Was du hier ablegst, kannst du auf jeder Oberfläche verwenden.',
  ),
  remove: text('Remove', 'Entfernen'),
  removed: (name: string) => text(`Removed “${name}”`, `„${name}“ entfernt`),
  tree: text('Pages, objects and code', 'Seiten, Objekte und Code'),
  treeHelp: text(
    'Drag to reorder or into a container. Space switches, F2 renames.',
    'Ziehen sortiert oder legt in einen Container. Die Leertaste schaltet, F2 benennt um.',
  ),
  isOn: (name: string) => text(`${name} is on`, `${name} ist an`),
  locked: text('Locked', 'Gesperrt'),
  hidden: text('Hidden', 'Verborgen'),
  faulty: text('Has a fault', 'Hat einen Fehler'),
  name: text('Name', 'Name'),
  newName: text('New name', 'Neuer Name'),
  holder: text('Lies in', 'Liegt in'),
  surface: text('Surface', 'Oberfläche'),
  resizing: text('Change the surface', 'Oberfläche ändern'),
  aliasOf: (name: string) => text(`Alias of ${name}`, `Alias von ${name}`),
  sections: { attributes: text('Attributes', 'Eigenschaften'), parameters: text('Parameters', 'Parameter') },
  tabs: text('Tabs', 'Reiter'),
  movingTab: text('Move tab', 'Reiter verschieben'),
  tabName: (number: number) => text(`Name of tab ${number}`, `Name von Reiter ${number}`),
  earlier: (name: string) => text(`Move ${name} up`, `${name} nach oben`),
  later: (name: string) => text(`Move ${name} down`, `${name} nach unten`),
  delete: (name: string) => text(`Delete ${name}`, `${name} löschen`),
  addColor: text('Add a colour', 'Farbe hinzufügen'),
  removeColor: text('Remove this colour', 'Diese Farbe entfernen'),
};
