import assert from 'node:assert/strict';
import { evaluate, parse } from '../../../src/index';
import { example } from '../../support/paths';
import { eventually } from '../support/eventually';
import { assertAccessible, layoutFaults } from '../support/looks';
import { useWorkbench } from '../support/workbench';

describe('a planner’s questions', () => {
  const test = useWorkbench({ sideBar: false });

  test('go from why orders are late, over what would help, to a promise for a new one', async (workbench, page) => {
    const { panel } = workbench;
    const saved = () => workbench.saved('week.slk');
    const isCurrent = () => panel.locator('main[data-phase="solved"]:not(:has(.badge))').waitFor();
    await workbench.configure({ 'slk.timeLimit': 60 });
    await workbench.solve('week.slk', example('week.slk'));
    await workbench.setTheme('Light Modern');
    await workbench.shows(page.locator('.codelens-decoration'), /3 of 24 late · optimal cost 181.20/);
    assert.equal(await workbench.button('Update from the order list').count(), 0);
    const reasons = panel.locator('#why-late > .advice li');
    await workbench.shows(
      reasons.first(),
      /These 6 orders due on Mon 11 Jan cannot all be on time: they need 27 h/,
    );
    await reasons.first().getByRole('button').click();
    await eventually(async () => assert.equal(await panel.locator('.step[opacity]').count(), 24 - 6 + 1));
    const marksInEditor = page.locator('.view-overlays [class*="TextEditorDecorationType"]');
    await eventually(async () => assert.ok((await marksInEditor.count()) >= 6));
    await workbench.screenshot('answers 1, a conflict');
    await reasons.first().getByRole('button').click();
    await eventually(async () => assert.equal(await marksInEditor.count(), 0));
    await workbench.hover('W-101', /cannot all be on time/);
    await workbench.screenshot('answers 2, a hover');

    await workbench.button('What would help?').click();
    await panel.locator('#remedies:has(li):not(:has(progress))').waitFor({ timeout: 90_000 });
    await workbench.setTheme('Dark Modern');
    await panel.locator('#remedies').scrollIntoViewIfNeeded();
    await workbench.screenshot('answers 3, remedies');
    await assertAccessible(workbench);
    await panel
      .getByRole('button', { name: /^Apply: .* more on Press .* nothing is late/ })
      .first()
      .click();
    await workbench.shows(panel.locator('#late'), 'None of 24 late');
    await isCurrent();
    await workbench.shows(page.locator('.codelens-decoration'), /None of 24 late/);
    await workbench.screenshot('answers 4, overtime');
    await workbench.button('Undo').click();
    await workbench.shows(panel.locator('#late'), '3 of 24 late');
    assert.equal(await saved(), example('week.slk'));

    await isCurrent();
    await workbench.run('SLK: Quote a new order');
    await panel.locator('#quote :focus').waitFor();
    await page.keyboard.type('soon');
    await page.keyboard.press('Enter');
    await workbench.shows(panel.getByRole('alert'), /The time is "soon"/);
    await workbench.selectFieldInPanel();
    await page.keyboard.type('3 h');
    await panel.locator('#quote').getByLabel('Press C').check();
    await workbench.button('Quote').click();
    const dates = panel.locator('#quote .advice li');
    await workbench.shows(dates.nth(1), /At the soonest: Mon 11 Jan 09:00.*would slip/);
    await workbench.shows(dates.first(), /Without harm to any order: \w+ \d+ Jan/);
    await workbench.screenshot('answers 5, a quote');
    await assertAccessible(workbench);
    assert.deepEqual(await panel.locator('main').evaluate(layoutFaults), []);
    await dates.first().getByRole('button').click();
    await workbench.shows(panel.locator('.headline'), /3 of 25 late in your plan/);
    const { instance } = parse(await saved());
    const { job, tardiness } = evaluate(instance).schedule;
    assert.deepEqual([instance.jobs[24].machine, tardiness[job.indexOf(24)]], ['Press C', 0]);
    await workbench.setTheme('Light Modern');
    await workbench.screenshot('answers 6, promised');
  });
});
