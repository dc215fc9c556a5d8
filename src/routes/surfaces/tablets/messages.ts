import { text, type Text } from '../../../lib/base/text';

export const messages = {
  title: text('Tablets', 'Tablets'),
  qr: text('QR code of the link', 'QR-Code des Links'),
  scan: text(
    'Scan this with a tablet on the same network. There is nothing to install.',
    'Scanne dies mit einem Tablet im selben Netz. Es muss nichts installiert werden.',
  ),
  link: text('Link', 'Link'),
  orOpen: text('Without a camera, open', 'Ohne Kamera: Öffne'),
  andType: text('and type', 'und tippe'),
  address: text('Address of this computer', 'Adresse dieses Computers'),
  addressHelp: text(
    'If the tablet does not find it, type another address or a name.',
    'Wenn das Tablet ihn nicht findet, gib eine andere Adresse oder einen Namen ein.',
  ),
  badAddress: text(
    'Give a name or an IPv4 address, without a port.',
    'Gib einen Namen oder eine IPv4-Adresse ohne Port an.',
  ),
  noNetwork: text(
    'This computer had no network address when the app connected. Join a network, and reload or type the address.',
    'Dieser Computer hatte beim Verbinden keine Netzwerkadresse. Tritt einem Netz bei und lade neu oder gib die Adresse ein.',
  ),
  needsLan: text(
    'Tablets cannot reach this computer yet. End Tactus, and start it again with:',
    'Tablets erreichen diesen Computer noch nicht. Beende Tactus und starte es neu mit:',
  ),
  needsBridge: text(
    'Tablets connect through the bridge, which is not connected. Start it, and open the link that it prints:',
    'Tablets verbinden sich über die Bridge, die nicht verbunden ist. Starte sie und öffne den Link, den sie ausgibt:',
  ),
  window: text('Play in another window', 'In einem anderen Fenster spielen'),
  forAll: text('Surface for all tablets', 'Oberfläche für alle Tablets'),
  none: text('None', 'Keine'),
  asAll: text('Same as all', 'Wie alle'),
  surfaceOf: (name: string): Text => text(`Surface for ${name}`, `Oberfläche für ${name}`),
  send: text('Send this surface', 'Diese Oberfläche senden'),
  paired: text('Paired tablets', 'Gekoppelte Tablets'),
  nobody: text('No tablet has been paired yet.', 'Noch ist kein Tablet gekoppelt.'),
  playing: text('Playing', 'Spielt'),
  waiting: text('Connected, with no surface', 'Verbunden, ohne Oberfläche'),
  away: text('Not connected', 'Nicht verbunden'),
  mayEdit: text('May edit', 'Darf bearbeiten'),
  revoke: text('Revoke', 'Widerrufen'),
  synchronise: text(
    'Synchronise: save played values in the surface',
    'Abgleichen: gespielte Werte in der Oberfläche speichern',
  ),
  replaceTitle: text('Replace the surface?', 'Oberfläche ersetzen?'),
  replaces: (before: string, after: string): Text =>
    text(
      `“${after}” takes the place of “${before}” at once, also on a tablet that is being played.`,
      `„${after}“ tritt sofort an die Stelle von „${before}“, auch auf einem Tablet, das gerade gespielt wird.`,
    ),
  replace: text('Replace', 'Ersetzen'),
  cancel: text('Cancel', 'Abbrechen'),
};
