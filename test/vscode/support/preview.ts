/** Waits for the import's preview to show a summary, and agrees to it. */
export async function acceptPreview(workbench, summary) {
  await workbench.shows(workbench.panel.locator('#summary'), summary);
  await workbench.panel.locator('#accept').click();
  await workbench.shows(workbench.toasts, /Imported/);
  await workbench.page
    .locator('.tab')
    .filter({ hasText: /^Import: |^Paste as jobs/ })
    .waitFor({ state: 'detached' });
}
