// What the panel saves for a reload, read and planted in a real workbench.

/** What a user would miss if the state were lost. */
export async function panelView(workbench) {
  await workbench.until('solved');
  const texts = (selector) => workbench.panel.locator(selector).allTextContents();
  return {
    shown: await texts('[aria-pressed=true]'),
    order: await texts('#schedule tbody td:nth-child(2)'),
    selected: await texts('#schedule [aria-selected=true] td:nth-child(2)'),
    bars: await texts('.row .label'),
    byCost: await texts('#job-costs tbody td:nth-child(2)'),
  };
}

/** VS Code hands a restored page its state in the text of the script that defines its API. */
export async function savedState(workbench) {
  await workbench.reload();
  await workbench.until('solved');
  const script = await workbench.panel.locator('#_vscodeApiScript').textContent();
  return JSON.parse(decodeURIComponent(/decodeURIComponent\("(.*?)"\)/.exec(script)[1]));
}

/** Saves a state as the page's `setState` does, through the frame around it. */
export async function plantState(workbench, state) {
  const uri = await workbench.panel.locator('body').getAttribute('data-uri');
  const page = await (await workbench.panel.locator('body').elementHandle()).ownerFrame();
  await page
    .parentFrame()
    .evaluate(
      (json) => globalThis.__vscode_post_message__('do-update-state', json),
      JSON.stringify({ ...state, uri }),
    );
}

/** Each kind of trial and of selection, made as a user would. */
export const PANEL_SCENES = {
  'a trial by hand, sorted and zoomed': async ({ panel }) => {
    await panel.locator('#schedule tbody tr').nth(4).click();
    await panel.getByRole('button', { name: 'Move later' }).click();
    await panel.locator('#job-costs').getByRole('button', { name: 'Cost' }).click();
    await panel.getByRole('button', { name: 'Zoom in' }).click();
  },
  'a trial from the chart, with its maintenance selected': async ({ panel }) => {
    await panel.locator('#positions .point').nth(4).click({ force: true });
    await panel.locator('#schedule tbody tr').nth(5).getByText('maintenance').click();
  },
};
