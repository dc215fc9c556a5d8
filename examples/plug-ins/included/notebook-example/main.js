const notebook = tactus.service('notebooks');

// config.json lists the services, commands and settings. Give your copy an id of its own there.
tactus.command('stamp', () => {
  // Pages count from 1, and lengths are points from the top left of the page.
  const [page] = notebook.pages(notebook.about().page, 1);
  const now = new Date();
  const today = [now.getFullYear(), now.getMonth() + 1, now.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');

  // Each edit is one step of undo.
  notebook.addText(page.number, {
    x: page.width - 110,
    y: 30,
    text: today,
    size: tactus.settings().size,
    color: 'blue',
  });
});

// A hook runs after its event. The log is under Details.
tactus.on('notebooks.page', ({ page }) => console.log(`Now on page ${page}`));
