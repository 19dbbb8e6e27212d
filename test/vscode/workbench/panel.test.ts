import assert from 'node:assert/strict';
import { evaluate } from '../../../src/index';
import { formatAmount } from '../../../src/text/format';
import { slk } from '../../support/cli';
import { ARTICLE } from '../../support/instances';
import { example } from '../../support/paths';
import { CLEAN } from '../../support/text';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../support/workbench';

const priceOf = (order) => formatAmount(evaluate(ARTICLE, { sequence: order.split(' ') }).cost);

describe('the panel', () => {
  const test = useWorkbench();
  const jobsIn = (workbench, table) => workbench.panel.locator(`#${table} tbody td:nth-child(2)`);
  const hasOrder = (workbench, order, table = 'schedule') =>
    workbench.shows(jobsIn(workbench, table), order.replaceAll(' ', '\n'));
  const hasTrial = async (workbench, order) => {
    await hasOrder(workbench, order);
    await workbench.shows(
      workbench.panel.locator('#comparison'),
      new RegExp(`This trial costs ${priceOf(order)}: .* more than the optimum`),
    );
  };

  test('links the selection between the chart, the tables and the editor', async (workbench, page) => {
    await workbench.solve('link.slk', CLEAN);
    const selected = workbench.panel.locator('tr[aria-selected=true] td:nth-child(2)');
    await workbench.word(/^81$/).click();
    await workbench.shows(selected, '2\n2');
    assert.equal(await workbench.panel.locator('.row.selected .label').textContent(), '2');
    await workbench.panel.locator('.row .bar').first().click();
    await workbench.shows(selected, '7\n7');
    await workbench.run('View: Focus First Editor Group');
    await workbench.shows(page.locator('.statusbar'), /Ln 2, Col 38 \(2 selected\)/);
  });

  test('sorts the costs', async (workbench) => {
    await workbench.solve('sort.slk', CLEAN);
    await workbench.panel.locator('#job-costs').getByRole('button', { name: 'Cost' }).click();
    await hasOrder(workbench, '9 4 2 7 1 5 3 6 8', 'job-costs');
    await workbench.panel.locator('#components').getByRole('button', { name: 'Share' }).click();
    await workbench.shows(
      workbench.panel.locator('#components tr td:last-child'),
      '7,041.55\n6,051.55\n4,029.27\n354.00\n17,476.37',
    );
  });

  test('reprices on dragging and on keys, and resets', async (workbench, page) => {
    await workbench.solve('drag.slk', CLEAN);
    const labels = workbench.panel.locator('.row .label');
    await workbench.drag(labels.nth(1), labels.nth(3));
    await hasTrial(workbench, '7 8 6 maintenance 3 5 1 2 4 9');
    await workbench.drag(jobsIn(workbench, 'schedule').nth(2), jobsIn(workbench, 'schedule').nth(0));
    await hasTrial(workbench, '6 7 8 maintenance 3 5 1 2 4 9');
    for (const key of ['ArrowDown', 'Alt+ArrowDown', 'Alt+End']) await page.keyboard.press(key);
    await hasTrial(workbench, '6 8 maintenance 3 5 1 2 4 9 7');
    await workbench.shows(workbench.panel.locator('#components thead'), /Optimum\s+Trial\s+Difference/);
    await jobsIn(workbench, 'schedule').nth(2).click();
    await workbench.button('Remove maintenance').click();
    await hasTrial(workbench, '6 8 3 5 1 2 4 9 7');
    await workbench.button('Reset').click();
    await hasOrder(workbench, '7 maintenance 8 6 3 5 1 2 4 9');
  });

  test('zooms with the wheel, pans by dragging, adds a maintenance and goes to a job', async (workbench, page) => {
    await workbench.solve('mouse.slk', CLEAN.replace('10,', '99,'));
    const labels = workbench.panel.locator('.row .label');
    const hasBars = (order) =>
      eventually(async () => assert.equal((await labels.allTextContents()).join(' '), order));
    await labels.first().hover();
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await hasBars('6 8 3 5 7 1');
    const windows = workbench.panel.locator('.row .window rect');
    await workbench.drag(windows.nth(1), windows.nth(0));
    await hasBars('8 3 5 7 1 2');

    await jobsIn(workbench, 'schedule').nth(1).click();
    await page.keyboard.press('Enter');
    await workbench.shows(page.locator('.statusbar'), /Ln 2, Col 41 \(1 selected\)/);
    await workbench.button('Maintain after it').click();
    await hasOrder(workbench, '6 8 maintenance 3 5 7 1 2 4 9');
  });

  test('moves a bar that is dragged sideways, and undoes a whole drag', async (workbench, page) => {
    await workbench.solve('sideways.slk', CLEAN);
    const bars = workbench.panel.locator('.row .bar');
    const [own, passed] = [await bars.nth(6).boundingBox(), await bars.nth(8).boundingBox()];
    await workbench.drag(bars.nth(6), bars.nth(6), { x: passed.x + passed.width - own.width / 2 });
    await hasTrial(workbench, '7 maintenance 8 6 3 5 2 4 1 9');
    await page.keyboard.press('Alt+ArrowLeft');
    await hasTrial(workbench, '7 maintenance 8 6 3 5 2 1 4 9');
    await workbench.button('Reset').click();
    await workbench.button('Undo').click();
    await hasTrial(workbench, '7 maintenance 8 6 3 5 2 1 4 9');
    for (let times = 0; times < 2; times++) await page.keyboard.press('ControlOrMeta+Z');
    await hasOrder(workbench, '7 maintenance 8 6 3 5 1 2 4 9');
  });

  test('says when it all ends and how many jobs are late', async (workbench) => {
    await workbench.solve('summary.slk', CLEAN);
    await workbench.shows(
      workbench.panel.locator('#answer'),
      /\d\.\d\d\s+last job ends\s+3 of 9\s+jobs late/,
    );
    const lastEnd = await workbench.panel
      .locator('#schedule tbody tr:last-child td')
      .locator('div')
      .allTextContents();
    assert.ok(lastEnd.includes(await workbench.panel.locator('#end').innerText()));
  });

  test('shows the schedule of a chosen position, and the published values', async (workbench, page) => {
    await workbench.solve('positions.slk', CLEAN);
    await workbench.panel.locator('#positions .point').nth(4).click({ force: true });
    await hasTrial(workbench, '6 8 3 5 7 maintenance 1 2 4 9');
    await workbench.panel.getByLabel('Add the published algorithm').check();
    await workbench.shows(
      workbench.panel.locator('#positions-caption'),
      /18,011\.90; the published algorithm gives 18,157\.92/,
    );
    await workbench.panel.locator('#positions').focus();
    await page.keyboard.press('End');
    await hasTrial(workbench, '6 8 3 5 7 1 2 4 9');
  });

  test('computes the sensitivity on demand', async (workbench) => {
    await workbench.solve('sensitivity.slk', CLEAN);
    await workbench.button('Compute sensitivity').click();
    await workbench.shows(workbench.panel.locator('#sensitivity'), /matters most.*below 10\.87/s);
    await eventually(async () =>
      assert.equal(await workbench.panel.locator('.tornado .parameter').count(), 7),
    );
    await workbench.panel.locator('progress').waitFor({ state: 'detached' });
  });

  test('follows edits, and keeps the last result as stale while the text is invalid', async (workbench) => {
    await workbench.solve('live.slk', CLEAN);
    await workbench.retype('91', '-9');
    await workbench.until('invalid');
    await workbench.shows(workbench.panel.locator('main'), /stale.*job 9 is -9.*17,476\.37.*stale/s);
    assert.ok(await workbench.button('Write to file').isDisabled());
    await workbench.screenshot('stale');
    await workbench.retype('-9', '90');
    await workbench.shows(workbench.panel.locator('#answer'), /^17,471\.37\s+optimal cost\s+\d/);
  });

  test('handles several maintenances and a common window', async (workbench) => {
    await workbench.solve('several.slk', example('several-maintenances.slk'));
    await workbench.shows(workbench.panel.locator('#counts-caption'), /With \d allowed the best cost is/);
    await workbench.panel.locator('#counts .point').nth(2).click({ force: true });
    await workbench.shows(
      workbench.panel.locator('#counts-caption'),
      /With 2 allowed.*One more would save \d/,
    );
    assert.equal(await workbench.panel.locator('.row .maintenance').count(), 2);
    await workbench.solve(
      'common.slk',
      example('common-window.slk').replace('"maxCount": 2', '"maxCount": 1'),
    );
    await workbench.shows(
      workbench.panel.locator('main'),
      /All jobs are due from.*published algorithm is for slack/s,
    );
  });

  test('exports what the command line does, and keeps ids as text', async (workbench) => {
    await workbench.solve(
      'export.slk',
      CLEAN.replace('62', '{ "id": "<b>bold</b>", "time": 62 }').replace('{', '{ "name": "<i>x</i>",'),
    );
    await workbench.shows(workbench.panel.locator('main'), /<i>x<\/i>.*<b>bold<\/b>/s);
    assert.equal(await workbench.panel.locator('b, i').count(), 0);
    assert.match(
      await workbench.panel.locator('meta[http-equiv]').getAttribute('content'),
      /^default-src 'none'; style-src [^;]+; script-src 'nonce-/,
    );
    await workbench.panel.locator('#counts').waitFor();
    await workbench.panel.locator('#positions').waitFor();
    for (const format of ['csv', 'svg', 'json', 'html']) {
      await workbench.button(format.toUpperCase()).click();
      await workbench.enterPath(`out.${format}`);
      const analyses = format === 'json' || format === 'html' ? ['--positions', '--counts'] : [];
      const { stdout } = slk(['solve', 'export.slk', `--${format}`, ...analyses], {
        cwd: workbench.workspace,
      });
      await eventually(() => assert.equal(workbench.read(`out.${format}`), stdout));
    }
  });
});
