import { TABLET_PATH } from '../../lib/protocols/tablet-wire';
import { TabletLink } from '../../lib/surfaces/tablets/link';
import { withStorage } from './storage';

const TOKEN_KEY = 'tactus.tablet';

function deviceName(): string {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad passes itself off as a Mac.
  if (userAgent.includes('Macintosh') && maxTouchPoints > 1) return 'iPad';
  return /iPad|iPhone|Android/.exec(userAgent)?.[0] ?? (maxTouchPoints > 0 ? 'Tablet' : 'Browser');
}

/** Connects with the code in the address or an earlier pairing, and follows the tablet's sleeping and waking. */
export function startLink(): TabletLink {
  const link = new TabletLink({
    name: deviceName(),
    token: withStorage((storage) => storage.getItem(TOKEN_KEY)) ?? undefined,
    keepToken: (token) =>
      withStorage((storage) => (token ? storage.setItem(TOKEN_KEY, token) : storage.removeItem(TOKEN_KEY))),
    openSocket: () => new WebSocket(`ws://${location.host}${TABLET_PATH}`),
  });
  const takeCode = (): void => {
    link.connect(location.hash.slice(1) || undefined);
    history.replaceState(null, '', location.pathname);
  };
  const follow = (): void => (document.hidden ? link.sleep() : link.connect());
  addEventListener('hashchange', takeCode);
  addEventListener('online', follow);
  addEventListener('pagehide', () => link.sleep());
  addEventListener('pageshow', ({ persisted }) => persisted && follow());
  document.addEventListener('visibilitychange', follow);
  takeCode();
  return link;
}
