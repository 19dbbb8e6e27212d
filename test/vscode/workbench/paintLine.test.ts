import assert from 'node:assert/strict';
import { example } from '../../support/paths';
import { eventually } from '../support/eventually';
import { assertAccessible, layoutFaults } from '../support/looks';
import { useWorkbench } from '../support/workbench';

describe('setups, releases and stoppages', () => {
  const test = useWorkbench({ sideBar: false });

  test('plans a paint line: reads why a job waits, drags one, and prints the changeovers', async (workbench, page) => {
    const { panel } = workbench;
    const barOf = (id) => panel.locator('.step', { hasText: `Job ${id} ` }).locator('.bar');
    await workbench.setTheme('Light Modern');
    await workbench.solve('paint.slk', example('paint-line.slk'));
    await workbench.shows(panel.locator('#cost'), '377.50');
    await workbench.hover('"Panels"', /waits 3 h 20 min for its release at Wed 13 Jan 09:00/);
    await workbench.screenshot('paint line');
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    assert.deepEqual(await panel.locator('main').evaluate(layoutFaults), []);
    await assertAccessible(workbench);

    assert.equal(await panel.locator('.step .late-frame').count(), 1);
    await panel.getByLabel('Colour by family').click();
    await eventually(async () => assert.equal(await panel.locator('.late-frame').count(), 0));
    await panel.getByLabel('Colour by family').click();

    // White first takes the full clean from black.
    const first = await barOf('Brackets').boundingBox();
    await workbench.drag(panel.locator('.step .label', { hasText: 'Doors' }), barOf('Brackets'), {
      x: first.x,
    });
    await workbench.shows(panel.locator('#schedule tbody tr').first(), /Doors.*white.*1 h 30 min/s);
    await workbench.button('Run list').click();
    await workbench.enterPath('paint.html');
    await eventually(() =>
      assert.match(workbench.read('paint.html'), /black → white, 1 h 30 min.*Doors.*Not before/s),
    );
    await workbench.setTheme('Dark Modern');
    await workbench.screenshot('paint line, dragged');
  });

  test('shows when each mill is down or has no shift', async (workbench) => {
    const { panel } = workbench;
    await workbench.solve('mills.slk', example('old-and-new.slk'));
    await workbench.shows(panel.locator('#machines'), /Waiting.*Stopped.*New mill/s);
    assert.equal(await panel.locator('[data-machine="0"] .down').count(), 1);
    assert.equal(await panel.locator('[data-machine="1"] .off-shift').count(), 3);
    assert.deepEqual(await panel.locator('main').evaluate(layoutFaults), []);
    await workbench.screenshot('old and new');
  });
});
