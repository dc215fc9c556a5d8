import type { Locator } from '@playwright/test';
import { wordDeck } from '../support/decks';
import { FORGETFUL, numberedCards, numberedLessons, studied } from '../support/learners';
import { expect, test } from './app';
import { cardOf, goToPage, openDeck } from './study';

async function middleOf(element: Locator): Promise<[number, number]> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

test('stacks are selected, masked, printed and tested with the board beside [STZ-1] [STZ-2] [STZ-6] [STZ-7] [STZ-8]', async ({
  app,
}) => {
  const { page } = app;
  await app.start();
  await openDeck(app, wordDeck([['a||one', 'b||two', 'c||three'], ['d||four']]));
  const board = page.getByRole('grid', { name: 'Stacks' });
  const stack = (name: string) => board.getByRole('gridcell', { name });
  const studySet = page.getByTestId('study-set');
  await expect(board.locator('[data-settled]')).toBeAttached();

  await stack('L1, Unknown: 3 cards').click();
  await expect(studySet).toContainText('3 cards of 1 stack');
  await stack('L2, Unknown').click({ modifiers: ['ControlOrMeta'] });
  await expect(studySet).toContainText('4 cards of 2 stacks');
  await stack('L1, Shaky').dragTo(stack('L2, Firm'));
  await expect(studySet).toContainText('0 cards of 6 stacks');
  await board.getByRole('rowheader', { name: 'L2' }).click();
  await page.keyboard.press('Alt+ArrowUp');
  await page.keyboard.press('F2');
  await app.type(page.getByLabel('Name of the lesson'), 'First');
  await expect(board.getByRole('rowheader')).toHaveText([/^First/, /^L1/]);
  await page.keyboard.press('ArrowRight');
  await expect(stack('First, Unknown')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowDown');

  await page.keyboard.press('t');
  await expect(cardOf(app)).toContainText('a');
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowRight');
  await expect(stack('L1, Unknown')).toHaveText('2');
  await app.button('Show the stacks beside a test').click();
  await expect(board).toBeHidden();
  await page.keyboard.press('Escape');

  const manager = page.getByRole('region', { name: 'Retention Manager' });
  await manager.getByRole('button', { name: /^New cards.* 3$/ }).click();
  await expect(studySet).toContainText('3 cards of the whole deck');
  await expect(stack('L1, Shaky')).toHaveAccessibleName(/1 masked/);
  await manager.getByText('Cards by colour').click();
  await expect(manager.getByRole('slider', { name: 'Cards by colour' })).toBeVisible();
  const thumbs = page.getByRole('slider', { name: 'Lightest unmasked colour' });
  const [x, y] = await middleOf(thumbs.first());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 200, y);
  await page.mouse.up();
  await expect(studySet).toContainText('4 cards');
  await thumbs.last().press('Home');
  await expect(thumbs.first()).toHaveAttribute('aria-valuetext', 'Never known');

  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = '')));
  await stack('L1, Unknown').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Print as a list…' }).click();
  await expect(page.locator('body[data-printed]')).toBeAttached();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('cell')).toHaveText(['b', 'two', 'c', 'three']);
  await expect(board).toBeHidden();
});

test('statistics read out their values, and parameters are fitted in a worker [STU-14] [STU-3]', async ({ app }) => {
  const { page } = app;
  await app.start();
  const log = studied('', numberedCards(90), Date.now(), 120, FORGETFUL);
  await openDeck(app, wordDeck(numberedLessons([90]), '', log));
  await goToPage(app, 'Statistics');
  await expect(page.locator('[role=slider][data-settled]')).toHaveCount(7);
  const intervals = page.getByRole('region', { name: 'Intervals' });
  await intervals.getByRole('slider').press('Home');
  await expect(intervals).toContainText(/< 1 d · Cards \d/);
  await intervals.getByRole('button', { name: 'As a table' }).click();
  const counts = await intervals.getByRole('cell').allTextContents();
  expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(log.length / 2);

  await goToPage(app, 'Options');
  await app.button('Fit FSRS to my answers').click();
  await expect(page.getByText(/^New parameters adopted/)).toBeVisible();
  await expect(page.getByLabel('Parameters', { exact: true })).toHaveValue(/^([\d.]+, ){20}[\d.]+$/);
});
