const notebook = tactus.service('notebooks');

tactus.command('copy', () => {
  const { page, pages } = notebook.about();
  if (page === pages)
    return tactus
      .service('notices')
      .show(tactus.language() === 'de' ? 'Es gibt keine nächste Seite.' : 'There is no next page.');
  notebook.copyLayers(page, page + 1);
  notebook.goTo(page + 1);
});

tactus.command('hide', () => notebook.showLayers('all', Math.round(tactus.settings().base)));
tactus.command('show', () => notebook.showLayers('all'));

tactus.command('add', () => {
  notebook.addLayer('all');
  // This also makes each new layer the one that is written on.
  notebook.showLayers('all');
});
