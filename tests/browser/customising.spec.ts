import { writeFileSync } from 'node:fs';
import about from '../../package.json' with { type: 'json' };
import { wordDeck } from '../support/decks';
import { expect, test } from './app';
import { cardOf, goToPage, openDeck } from './study';

test('a plug-in is allowed and docks its panel, and decks are searched and share options [NAT-12] [STZ-19] [NAT-9]', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    // A headless browser has nowhere to show one.
    class Shown {
      static permission = 'granted';
      static requestPermission = async () => 'granted';
      constructor(_title: string, { body }: { body: string }) {
        document.documentElement.dataset.notified = body;
      }
    }
    Object.assign(window, { Notification: Shown });
  });
  await app.start({ hash: '#/settings' });
  await page.getByLabel('Show a deck’s status bar').check();
  await app.button('Add the example').click();
  await expect(page.getByRole('dialog')).toContainText('See your decks, cards and answers');
  await app.button('Allow').click();
  await page.getByLabel('Colour set', { exact: true }).selectOption('Moss (Streak)');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(238, 243, 234)');
  await expect(page.locator('header .lucide-graduation-cap')).toHaveCSS('mask-image', /svg/);

  await openDeck(app, { ...wordDeck([['Katze||cat']]), title: 'German' });
  await page.getByRole('link', { name: 'Library' }).click();
  await openDeck(app, { ...wordDeck([['chat||cat', 'chien||dog']]), title: 'French' });
  await expect(page.getByRole('group', { name: 'Status of the deck' })).toContainText('0 due and 2 new');
  await goToPage(app, 'Options');
  await app.type(page.getByLabel('New cards a day'), 7);
  await page.getByRole('checkbox', { name: 'German' }).check();
  await app.button('Give them the options').click();
  await app.button('Customise the toolbar').click();
  await page.getByRole('checkbox', { name: 'All decks' }).check();
  await app.button('Done').click();

  const panel = page.getByRole('region', { name: 'Streak' });
  await app.button('Review').click();
  await expect(cardOf(app)).toContainText('chat');
  await page.keyboard.press('Space');
  await page.keyboard.press('3');
  await expect(panel).toContainText('In a row1');
  await app.button('Plug-ins').click();
  await page.getByRole('menuitem', { name: 'Reset the streak' }).click();
  await expect(panel).toContainText('In a row0');

  await app.button('Move Streak').press('ArrowDown');
  await expect(panel).toHaveAttribute('data-side', 'bottom');
  await app.button('Move Streak').hover();
  await page.mouse.down();
  await page.mouse.move(10, 300, { steps: 2 });
  await page.mouse.up();
  await page.getByRole('separator', { name: 'Resize Streak' }).press('ArrowRight');
  await app.button('Arrange Streak').click();
  await app.type(page.getByLabel('Name of the layout'), 'Mine');
  await page.getByRole('menuitem', { name: 'Reset the panels' }).click();
  await expect(panel).toHaveAttribute('data-side', 'right');
  await app.button('Hide Streak').click();
  await page.reload();
  await app.button('Show Streak').click();
  await app.button('Arrange Streak').click();
  await app.button('Mine').click();
  await expect.poll(() => panel.boundingBox()).toMatchObject({ x: 0, width: 300 });

  await app.button('All decks').click();
  await expect(page.getByRole('navigation', { name: 'Recent' }).getByRole('link')).toHaveText(['French', 'German']);
  await page.getByLabel('Search all decks').fill('cat');
  await expect(page.getByRole('region', { name: 'French' })).toContainText('chat');
  await app.button(/^Katze/).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await goToPage(app, 'Options');
  await expect(page.getByLabel('New cards a day')).toHaveValue('7');

  await page.clock.setFixedTime(Date.now() + 3 * 86_400_000);
  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.locator('html')).not.toHaveAttribute('data-notified');
  await page.getByLabel('Notify me of due reviews').check();
  await expect(page.locator('html')).toHaveAttribute('data-notified', 'Due for review. French: 1');
});

test.describe('on a 7-inch tablet', () => {
  test.use({ viewport: { width: 600, height: 960 }, hasTouch: true });

  test('a profile has its password, look and language, and help is cached with the app [NAT-10] [NAT-11] [NAT-13]', async ({
    app,
    page,
    scratch,
  }) => {
    const fits = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('html, header, header nav, .scroll, .reading')].every(
          ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth,
        ),
      );
    await app.start({ hash: '#/settings' });
    // With as many workspaces as there will ever be.
    await page.getByRole('navigation', { name: 'Workspaces' }).evaluate((nav) => {
      while (nav.children.length < 11) nav.append(nav.children[0]!.cloneNode(true));
    });
    for (const width of [1366, 360, 600]) {
      await page.setViewportSize({ width, height: 960 });
      await expect(page.getByRole('banner').getByRole('link', { name: 'Library' }).last()).toBeInViewport({
        ratio: 0.9,
      });
    }
    await app.type(page.getByLabel('Profile name'), 'Anna');
    await app.button('Password').tap();
    for (const label of ['New password', 'The same again']) await page.getByLabel(label).fill('夏休み 20!');
    await app.button('Set the password').tap();
    await expect(page.getByRole('dialog')).toBeHidden();

    await page.getByLabel('Accent', { exact: true }).selectOption('Linear gradient');
    await page.getByLabel('Animation').uncheck();
    await expect(page.locator('html')).toHaveCSS('--motion', /^0m?s$/);
    await app.type(page.getByLabel('Name of the copy'), 'Paper');
    await page.getByLabel('Background, light').fill('#fff8e7');
    await expect(page.getByLabel('Developer mode')).toBeHidden();
    await page.getByLabel('Expert view').check();
    await page.getByLabel('Developer mode').check();
    await app.type(page.getByLabel('JavaScript to run'), '6 * 7');
    await expect(page.getByRole('log')).toContainText('console: 42');
    await page.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new RangeError('Anna’s deck') })));
    const report = String(await app.download(() => app.button('Yes, and save this one').tap()));
    expect([JSON.parse(report)[0].kind, report.includes('Anna')]).toEqual(['RangeError', false]);
    await app.button('Clear the log').tap();
    await expect(page.getByRole('log')).toBeEmpty();

    const { texts } = JSON.parse(String(await app.download(() => app.button('Export the template').tap())));
    expect(texts).toMatchObject({ Help: '', 'Version {0}': '' });
    const french = { ...texts, Help: 'Aide', 'Version {0}': 'Édition {0}' };
    writeFileSync(scratch.path('fr.json'), JSON.stringify({ language: 'fr', name: 'Français', texts: french }));
    await app.chooseFile(scratch.path('fr.json'), () => app.button('Import a pack').tap());
    await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
    expect(await fits()).toBe(true);

    await page.reload();
    await expect(app.button('Sign in')).toHaveCSS('background-image', /linear-gradient/);
    await app.button('Go on as a guest').tap();
    await page.getByLabel('Profile in use').selectOption('Anna');
    await app.type(page.getByLabel('Password', { exact: true }), '夏休み 20!');
    await expect(page.getByLabel('Profile in use')).toHaveValue('Anna');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 248, 231)');

    await page.getByRole('link', { name: 'Aide' }).tap();
    await expect(page.getByRole('link', { name: /^Mixer/ })).toHaveAttribute('href', '#/examples/mixer');
    await page.getByLabel('Search the manual').fill('starting at login');
    await page.getByRole('link', { name: /› Starting at login/ }).tap();
    await expect(page.getByRole('heading', { name: 'Starting at login' })).toBeInViewport();
    expect(await fits()).toBe(true);
    await page.getByRole('link', { name: 'About Tactus' }).tap();
    await expect(page.getByText(`Édition ${about.version}`)).toBeVisible();
    await expect(page.getByRole('region', { name: 'Data' })).toContainText('KanjiVG');
    await app.button('Check for updates').tap();
    await expect(page.getByText('This browser keeps no copy')).toBeVisible();
    expect(await page.evaluate(async () => (await fetch('./sw.js')).text())).toMatch(/HelpScreen-[\w-]+\.js/);
  });
});
