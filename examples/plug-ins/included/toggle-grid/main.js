const notebook = tactus.service('notebooks');

tactus.command('toggle', () => {
  const [{ number, ruling }] = notebook.pages(notebook.about().page, 1);
  notebook.setPaper(tactus.settings().everyPage ? 'all' : number, { ruling: ruling === 'graph' ? 'plain' : 'graph' });
});
