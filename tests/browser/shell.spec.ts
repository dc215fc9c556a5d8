import { mixerRecords } from '../support/documents';
import { expect, test } from './app';
import { seriousViolations } from './axe';

test('the palette says why a command is unavailable, and a shortcut can be rebound', async ({ app, page }) => {
  await app.start();
  await app.button('Commands').click();
  await page.getByRole('combobox').fill('solo');
  await expect(page.getByRole('option')).toHaveText([/Solo\s*No mappings document is open/]);
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+,');
  await app.button('Change the shortcut for Panic').click();
  await page.keyboard.press('F9');
  await page.reload();
  await expect(app.button('Change the shortcut for Panic')).toHaveText('F9');
  await page.keyboard.press('Shift+Escape');
  await page.keyboard.press('F9');
  await expect(app.button('Panic')).toHaveAttribute('aria-pressed', 'true');
});

test.describe('on a German system that prefers dark', () => {
  test.use({ locale: 'de-AT', colorScheme: 'dark' });

  test('language and theme follow the system until they are overridden', async ({ app, page }) => {
    await app.start({ hash: '#/settings' });
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 24, 28)');
    await page.getByLabel('Farbschema').selectOption('Hell');
    await page.getByLabel('Sprache', { exact: true }).selectOption('English');
    await page.reload();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(245, 244, 240)');
  });
});

test('only workspaces that work are offered, and a wrong address is explained', async ({ app, page }) => {
  await app.start({ hash: '#/nowhere' });
  await expect(page.getByText('There is nothing at #/nowhere.')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Workspaces' }).getByRole('link')).toHaveText([
    'Library',
    'Mappings',
    'Surfaces',
    'Boards',
    'Notebooks',
    'Study',
    'Devices',
  ]);
  expect(page.url()).not.toContain('pair=');
});

test('a pairing is listed and revoked', async ({ app, page }) => {
  await app.start({ hash: '#/settings' });
  await page.getByRole('listitem').filter({ hasText: 'this browser' }).getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByRole('alert')).toContainText('The bridge does not know this browser');
  await app.type(page.getByLabel('Pairing link'), (await app.bridge.waitFor(/The link is now: (\S+)/))[1]!);
  await expect(page.getByRole('link', { name: 'Bridge connected' })).toBeVisible();
});

for (const [colorScheme, theme] of [
  ['light', 'As the system'],
  ['dark', 'As the system'],
  ['dark', 'High contrast, black on white'],
  ['light', 'High contrast, white on black'],
] as const) {
  const isHigh = theme.startsWith('High');
  test(`axe finds nothing serious in the ${isHigh ? `theme ${theme} [BMT-28]` : `${colorScheme} theme`}`, async ({
    app,
    page,
  }) => {
    // The themes differ only in colour, so one of them is enough for the other rules.
    const contrast = isHigh ? ['color-contrast', 'color-contrast-enhanced'] : ['color-contrast'];
    const runOnly = isHigh || colorScheme === 'dark' ? [...contrast, 'link-in-text-block'] : undefined;
    const serious = () => seriousViolations(page, runOnly);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.start({ devices: ['Keys'], hash: '#/settings' });
    await page.getByLabel('Theme').selectOption(theme);
    await app.open(mixerRecords(app.peer.port));
    expect(await serious()).toEqual([]);
    await app.select(app.rows.nth(1));
    await app.panel('Ports');
    expect(await serious()).toEqual([]);
    for (const name of ['Library', 'Settings']) {
      await page.getByRole('link', { name }).click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
      expect(await serious()).toEqual([]);
    }
  });
}
