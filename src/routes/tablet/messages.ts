import { text, type Text } from '../../lib/base/text';
import type { LinkStatus } from '../../lib/surfaces/tablets/link';

const notPaired = text('Not paired', 'Nicht gekoppelt');

/** Beside the light. */
export const STATUS: Readonly<Record<LinkStatus, Text>> = {
  connecting: text('Connecting…', 'Verbinde …'),
  waiting: text('Connected', 'Verbunden'),
  live: text('Live', 'Live'),
  lost: text('No connection', 'Keine Verbindung'),
  full: text('No room', 'Kein Platz'),
  unpaired: notPaired,
  refused: notPaired,
  guessing: notPaired,
  outdated: text('Out of date', 'Veraltet'),
};

export const ADVICE: Readonly<Partial<Record<LinkStatus, Text>>> = {
  waiting: text(
    'No surface is shared with this tablet. Open one on the computer, and choose Tablets.',
    'Mit diesem Tablet ist keine Oberfläche geteilt. Öffne eine am Computer und wähle „Tablets“.',
  ),
  lost: text(
    'The computer does not answer. This page keeps trying.',
    'Der Computer antwortet nicht. Diese Seite versucht es weiter.',
  ),
  full: text(
    'The computer has as many tablets as it can take. Revoke one there.',
    'Der Computer hat so viele Tablets, wie er aufnehmen kann. Widerrufe dort eines.',
  ),
  unpaired: text(
    'Scan the QR code on the computer, or type the code that stands beside it.',
    'Scanne den QR-Code am Computer oder tippe den Code ein, der daneben steht.',
  ),
  refused: text(
    'That code is not valid, or no longer. Take the one that the computer shows now.',
    'Dieser Code gilt nicht oder nicht mehr. Nimm den, den der Computer jetzt zeigt.',
  ),
  guessing: text(
    'Too many wrong codes. Try again in a minute.',
    'Zu viele falsche Codes. Versuche es in einer Minute wieder.',
  ),
  outdated: text('Tactus has been updated. Reload this page.', 'Tactus wurde aktualisiert. Lade diese Seite neu.'),
};

export const messages = {
  resync: text('Resync', 'Neu abgleichen'),
  code: text('Code', 'Code'),
  pair: text('Pair', 'Koppeln'),
  edit: text('Edit', 'Bearbeiten'),
  layout: text(
    'The layout. Arrows move the chosen object.',
    'Die Anordnung. Pfeiltasten verschieben das gewählte Objekt.',
  ),
  inspector: text('Inspector', 'Inspektor'),
  page: text('Page', 'Seite'),
  object: text('Object', 'Objekt'),
  choose: text('Tap an object', 'Tippe auf ein Objekt'),
  add: text('Add', 'Hinzufügen'),
  kind: text('Kind of object', 'Art des Objekts'),
  remove: text('Delete', 'Löschen'),
  undo: text('Undo', 'Rückgängig'),
  place: [text('x', 'x'), text('y', 'y'), text('Width', 'Breite'), text('Height', 'Höhe')],
  sends: (variable: string, protocol: string): Text =>
    text(`${variable} sends ${protocol}`, `${variable} sendet ${protocol}`),
};
