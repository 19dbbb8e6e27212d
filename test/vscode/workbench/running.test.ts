import assert from 'node:assert/strict';
import { solve } from '../../../src/index';
import { formatAmount } from '../../../src/text/format';
import { slk } from '../../support/cli';
import { ARTICLE, jobsOfKind } from '../../support/instances';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../support/workbench';

function large(count, maxCount = 1) {
  const jobs = jobsOfKind('uniform', count).map((time) => Number(time.toFixed(2)));
  return { costs: ARTICLE.costs, deterioration: 2 / count, maintenance: { baseTime: 10, maxCount }, jobs };
}

describe('the panel, over time', () => {
  const test = useWorkbench();
  const button = (workbench, name) => workbench.panel.getByRole('button', { name, exact: true });
  const isIdle = (workbench, page) =>
    eventually(async () => {
      assert.equal(await workbench.panel.locator('.banner.solving').count(), 0);
      assert.equal(await page.locator('.notification-toast').filter({ hasText: 'Solving' }).count(), 0);
    });

  /** A search that no time limit ends, and that never reaches a proof. */
  async function startEndless(workbench, name) {
    await workbench.open(name, large(50_000, 777));
    await workbench.run('Solve current instance');
    await workbench.shows(workbench.panel.locator('.banner'), /Best so far .*can still be saved/);
  }

  test('shows the gap while it searches, and keeps the best when stopped', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await startEndless(workbench, 'stop.slk');
    await workbench.shows(page.locator('.notification-toast'), /Solving stop\.slk/);
    await workbench.screenshot('searching');
    await button(workbench, 'Stop and keep the best').click();
    await workbench.shows(workbench.panel.locator('#answer'), /best cost found.*before a proof/s);
    await isIdle(workbench, page);
    await workbench.hover('earliness', /before a proof/);
    await button(workbench, 'Cancel').click();
    await workbench.shows(workbench.panel.locator('main'), /Cancelled\./);

    await workbench.run('Solve current instance');
    await workbench.until('solving');
    await page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    await workbench.until('solved');
    await isIdle(workbench, page);
  });

  test('drops a running solve on an edit, and never shows its result', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await startEndless(workbench, 'edit.slk');
    await workbench.panel.locator('body').evaluate(() => {
      globalThis.seen = [];
      addEventListener(
        'message',
        ({ data }) => data.type === 'answer' && globalThis.seen.push(data.problem.maintenance.maxCount),
      );
    });
    await workbench.retype('777', '1');
    await workbench.shows(workbench.panel.locator('#cost'), formatAmount(solve(large(50_000)).cost));
    await isIdle(workbench, page);
    assert.deepEqual(await workbench.panel.locator('body').evaluate(() => globalThis.seen), [1]);
  });

  test('ends at the time limit of the setting', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 0 });
    await workbench.solve('limit.slk', large(200, 5));
    await workbench.shows(workbench.panel.locator('#answer'), /best cost found/);
    await workbench.configure({});
    await workbench.shows(workbench.panel.locator('#answer'), /optimal cost/);
  });

  test('keeps scroll, zoom, selection and a trial through an edit, a hidden tab and a reload', async (workbench, page) => {
    await workbench.solve('keep.slk', large(200));
    await workbench.panel.locator('#schedule table').focus();
    for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown', 'Alt+ArrowDown'])
      await page.keyboard.press(key);
    for (let times = 0; times < 3; times++) await button(workbench, 'Zoom in').click();
    await workbench.panel.locator('#counts').waitFor();
    await workbench.panel.locator('body').evaluate(() => scrollTo(0, 1300));
    const view = () =>
      workbench.panel.locator('main[data-phase=solved]').evaluate((main) => ({
        scroll: scrollY,
        bars: [...main.querySelectorAll('.row .label')].map((label) => label.textContent),
        firstRow: main.querySelector('#schedule tbody td').textContent,
        selected: main.querySelector('#schedule [aria-selected=true] td:nth-child(2)').textContent,
        shown: main.querySelector('[aria-pressed=true]').textContent,
      }));
    const before = await view();
    assert.deepEqual(
      [before.scroll, before.shown, before.bars.length, before.bars.includes(before.selected)],
      [1300, 'Trial', 20, true],
    );
    const isKept = () => eventually(async () => assert.deepEqual(await view(), before), 40_000);

    const cost = await workbench.panel.locator('#cost').innerText();
    await workbench.retype(': 15', ': 16');
    await eventually(async () => assert.notEqual(await workbench.panel.locator('#cost').innerText(), cost));
    await isKept();
    await workbench.saved('keep.slk');

    await page.locator('.tab').filter({ hasText: 'Schedule' }).click();
    await workbench.run('File: New Untitled Text File');
    await eventually(async () => assert.equal(await page.locator('iframe.webview').count(), 0));
    await page.locator('.tab').filter({ hasText: 'Schedule' }).click();
    await isKept();

    await Promise.all([page.waitForEvent('load'), workbench.run('Developer: Reload Window')]);
    await isKept();
  });

  test('stays usable with 100,000 jobs', async (workbench, page) => {
    const instance = large(100_000);
    await workbench.solve(
      'large.slk',
      slk(['import', '-', '--like', 'examples/article.slk'], {
        input: instance.jobs.join('\n'),
      }).stdout.replace(': 0.05', ': 0.00002'),
    );
    assert.ok((await workbench.panel.locator('tr, .row').count()) < 80);
    await workbench.hover(String(instance.jobs[1]), /Job 2.* of 100,000/s);
    await workbench.panel.locator('.row').nth(10).click();
    await workbench.shows(workbench.panel.locator('#selected'), /about 250 jobs/);
    await workbench.panel.locator('#schedule').evaluate((table) => table.scrollTo(0, 1e9));
    await workbench.shows(workbench.panel.locator('#schedule tbody tr:last-child td:first-child'), '100,000');
    await workbench.panel.locator('#positions').waitFor();
    await workbench.panel.locator('#schedule tbody tr').last().click();
    await workbench.shows(workbench.editor, /#100000 · /);
    await button(workbench, 'Compute sensitivity').click();
    await button(workbench, 'Cancel').click();
    await workbench.shows(workbench.panel.locator('#sensitivity'), /Cancelled/);

    await workbench.run('View: Focus First Editor Group');
    await page.keyboard.press('ControlOrMeta+Home');
    await workbench.word('"jobs"').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' 1, 2, 3, 4, 5,', { delay: 60 });
    await workbench.shows(workbench.editor, /\[ 1\s*#\d+ · [\d,.]+, 2/);
    await workbench.until('solved');
    assert.equal(await workbench.panel.locator('#job-costs table').getAttribute('aria-rowcount'), '100007');
  });
});
