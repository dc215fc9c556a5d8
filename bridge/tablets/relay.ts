import type { WebSocket } from 'ws';
import { sameJson } from '../../src/lib/base/records';
import { CLOSE_NOT_PAIRED, type Pairing } from '../../src/lib/protocols/bridge-wire';
import {
  type FromHost,
  type Share,
  type Sharing,
  type Showing,
  tabletScreen,
  type TabletsState,
  type ToHost,
} from '../../src/lib/protocols/tablet-wire';
import { Tablet } from './tablet';

/** Whoever runs an engine: a tab of the app, or `tactus run`. */
export interface Host {
  send(message: ToHost): void;
}

interface Seat extends Showing {
  readonly host: Host;
  readonly projectId: string;
}

/** Joins each tablet to the document that is shared with it, and passes on what the two say. */
export class TabletRelay {
  /** Called when a tablet has come, gone or got another document. */
  onChange: (() => void) | undefined;
  /** The one that has shared last comes first. */
  #hosts = new Map<Host, Sharing>();
  readonly #tablets = new Map<Tablet, Seat | undefined>();
  #serial = 0;

  get connected(): TabletsState['connected'] {
    return [...this.#tablets].map(([{ pairing }, seat]) => ({ pairing: pairing.id, projectId: seat?.projectId }));
  }

  /** Whether the user has said that this computer has this name. */
  isNamed(name: string): boolean {
    return [...this.#hosts.values()].some(({ address }) => address.toLowerCase() === name);
  }

  add(socket: WebSocket, pairing: Pairing, token: string | undefined): void {
    const tablet: Tablet = new Tablet(socket, pairing, {
      input: (input) => {
        const seat = this.#tablets.get(tablet);
        seat?.host.send({ type: 'screenInput', projectId: seat.projectId, screen: seat.screen, input });
      },
      edit: (edit) => {
        const seat = this.#tablets.get(tablet);
        if (seat?.mayEdit) seat.host.send({ type: 'screenEdit', projectId: seat.projectId, screen: seat.screen, edit });
      },
      gone: () => {
        const seat = this.#tablets.get(tablet);
        this.#tablets.delete(tablet);
        this.#vacate(seat);
        this.onChange?.();
      },
    });
    this.#tablets.set(tablet, undefined);
    tablet.send({ type: 'welcome', name: pairing.name, token });
    this.#seatAll();
    if (!this.#tablets.get(tablet)) tablet.send({ type: 'showing' });
  }

  hear(host: Host, message: FromHost): void {
    if (message.type === 'show') {
      for (const [tablet, seat] of this.#tablets)
        if (seat?.host === host && message.screens.includes(seat.screen)) tablet.show(message.news);
      return;
    }
    this.#hosts = new Map([[host, message], ...[...this.#hosts].filter(([other]) => other !== host)]);
    this.#seatAll();
  }

  drop(host: Host): void {
    if (this.#hosts.delete(host)) this.#seatAll();
  }

  /** Ends the tablets that are not among these, and gives the others their present rights. */
  keepOnly(pairings: readonly Pairing[]): void {
    for (const tablet of this.#tablets.keys()) {
      const pairing = pairings.find(({ id }) => id === tablet.pairing.id);
      if (pairing) tablet.pairing = pairing;
      else tablet.end(CLOSE_NOT_PAIRED);
    }
    this.#seatAll();
  }

  close(): void {
    for (const tablet of this.#tablets.keys()) tablet.end();
  }

  #vacate(seat: Seat | undefined): void {
    seat?.host.send({ type: 'screenLost', projectId: seat.projectId, screen: seat.screen });
  }

  #seatAll(): void {
    const offers = [...this.#hosts].flatMap(([host, { shares }]) =>
      shares.map((share): [Host, Share] => [host, share]),
    );
    for (const [tablet, before] of this.#tablets) {
      const { id, tablet: rights } = tablet.pairing;
      const [host, share] =
        offers.find(([, { tablets }]) => tablets.includes(id)) ?? offers.find(([, each]) => each.isForOthers) ?? [];
      const stays = before !== undefined && before.host === host && before.projectId === share?.projectId;
      const showing: Showing | undefined = share && {
        screen: stays ? before.screen : tabletScreen(++this.#serial),
        title: share.title,
        mayEdit: share.takesEdits && rights?.mayEdit === true,
      };
      this.#tablets.set(tablet, host && share && showing && { ...showing, host, projectId: share.projectId });
      if (!stays) this.#vacate(before);
      if (!sameJson(showing, before && { screen: before.screen, title: before.title, mayEdit: before.mayEdit }))
        tablet.send({ type: 'showing', showing });
    }
    this.onChange?.();
  }
}
