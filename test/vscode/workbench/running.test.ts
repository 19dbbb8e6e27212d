import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { solve } from '../../../src/index';
import { formatAmount } from '../../../src/text/format';
import { slk } from '../../support/cli';
import { largeInstance } from '../../support/instances';
import { CLEAN } from '../../support/text';
import { eventually } from '../support/eventually';
import { useWorkbench } from '../support/workbench';

describe('the panel, over time', () => {
  const test = useWorkbench();
  const isIdle = (workbench, page) =>
    eventually(async () => {
      assert.equal(await workbench.panel.locator('#activity .solving').count(), 0);
      assert.doesNotMatch(await page.locator('.statusbar').innerText(), /Solving/);
    });
  const costOn = async (workbench) =>
    Number((await workbench.panel.locator('#cost').innerText()).replaceAll(',', ''));

  /** A search that no time limit ends, and that never reaches a proof. */
  async function startEndless(workbench, name, maxCount = 777) {
    await workbench.open(name, largeInstance(50_000, maxCount));
    await workbench.run('Solve current instance');
    await workbench.shows(
      workbench.panel.locator('main'),
      /Searching….*best cost found.*none costs less than/s,
    );
  }

  test('shows the best while it searches, keeps it when stopped, and only ever improves it', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await startEndless(workbench, 'stop.slk', 776);
    await workbench.shows(page.locator('.statusbar'), /Solving stop\.slk/);
    assert.equal(await workbench.toasts.count(), 0);
    await workbench.screenshot('searching');
    const first = await costOn(workbench);
    await workbench.button('Stop').click();
    await isIdle(workbench, page);
    await workbench.hover('earliness', /Best found. A cheaper schedule may exist/);
    await workbench.button('Cancel').click();
    await workbench.shows(workbench.panel.locator('main'), /Cancelled\./);
    const stopped = await costOn(workbench);

    await workbench.run('Solve current instance');
    await workbench.shows(workbench.panel.locator('#activity'), /Not proven/);
    assert.equal(await costOn(workbench), stopped);
    await workbench.button('Search longer').click();
    await workbench.until('solving');
    await workbench.run('SLK: Stop searching');
    await isIdle(workbench, page);
    const longer = await costOn(workbench);
    assert.ok(longer <= stopped && stopped <= first);
    assert.equal(await workbench.panel.locator('.badge').count(), 0);

    await workbench.reload();
    await workbench.until('solved');
    assert.equal(await costOn(workbench), longer);
  });

  test('searches only briefly after an edit', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await startEndless(workbench, 'typing.slk', 775);
    await workbench.retype('775', '774');
    await workbench.button('Search longer').waitFor({ timeout: 40_000 });
  });

  test('solves the file in view while hidden ones would take every core', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 1e6, 'workbench.editor.enablePreview': false });
    for (let file = 0; file < Math.min(availableParallelism(), 4); file++) {
      await workbench.open(`busy-${file}.slk`, largeInstance(50_000, 700 + file));
      await workbench.editor.getByText('Solving…').waitFor();
    }
    await workbench.solve('front.slk', CLEAN);
    await workbench.panel.locator('#positions').waitFor();
  });

  test('drops a running solve on an edit, and never shows its result', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 1e6 });
    await startEndless(workbench, 'edit.slk');
    await workbench.panel.locator('body').evaluate(() => {
      globalThis.seen = [];
      addEventListener(
        'message',
        ({ data }) => data.problem && globalThis.seen.push(data.problem?.maintenance.maxCount),
      );
    });
    await workbench.retype('777', '1');
    await workbench.shows(workbench.panel.locator('#cost'), formatAmount(solve(largeInstance(50_000)).cost));
    await isIdle(workbench, page);
    assert.deepEqual(await workbench.panel.locator('body').evaluate(() => globalThis.seen), [1]);
  });

  test('ends at the time limit, and searches again for a new one only where unproven', async (workbench) => {
    await workbench.configure({ 'slk.timeLimit': 0 });
    await workbench.solve('limit.slk', largeInstance(200, 5));
    await workbench.shows(workbench.panel.locator('#answer'), /best cost found/);
    await workbench.configure({});
    await workbench.shows(workbench.panel.locator('#answer'), /optimal cost/);

    await workbench.panel.locator('#counts').waitFor();
    await workbench.panel.locator('body').evaluate(() => {
      globalThis.phases = new Set();
      addEventListener('message', ({ data }) => globalThis.phases.add(data.status?.phase ?? data.type));
    });
    await workbench.configure({ 'slk.timeLimit': 3 });
    await eventually(async () =>
      assert.deepEqual(await workbench.panel.locator('body').evaluate(() => [...globalThis.phases]), [
        'solved',
      ]),
    );
  });

  test('keeps scroll, zoom, selection and a trial through an edit, a hidden tab and a reload', async (workbench, page) => {
    await workbench.solve('keep.slk', largeInstance(200));
    await workbench.panel.locator('#schedule table').focus();
    for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown', 'Alt+ArrowDown'])
      await page.keyboard.press(key);
    for (let times = 0; times < 3; times++) await workbench.button('Zoom in').click();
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

    await workbench.reload();
    await isKept();
  });

  test('stays usable with 100,000 jobs', async (workbench, page) => {
    const instance = largeInstance(100_000);
    await workbench.solve(
      'large.slk',
      slk(['import', '-', '--like', 'examples/article.slk'], {
        input: instance.jobs.join('\n'),
      }).stdout.replace(': 0.05', ': 0.00002'),
    );
    assert.ok((await workbench.panel.locator('tr, .row').count()) < 100);
    await workbench.hover(String(instance.jobs[1]), /Job 2.* of 100,000/s);
    await workbench.panel.locator('.row').nth(10).click();
    await workbench.shows(workbench.panel.locator('#selected'), /about 250 jobs/);
    await workbench.panel.locator('#schedule').getByRole('button', { name: 'Last page' }).click();
    await workbench.shows(workbench.panel.locator('#schedule tbody tr:last-child td:first-child'), '100,000');
    await workbench.panel.locator('#positions').waitFor();
    await workbench.panel.locator('#schedule tbody tr').last().click();
    await workbench.editor.locator('.selected-text').waitFor();
    await workbench.button('Compute sensitivity').click();
    await workbench.button('Cancel').click();
    await workbench.shows(workbench.panel.locator('#sensitivity'), /Cancelled/);

    await workbench.run('View: Focus First Editor Group');
    await workbench.goToTop();
    await workbench.word('"jobs"').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' 1, 2, 3, 4, 5,', { delay: 60 });
    await workbench.shows(workbench.editor, /\[ 1\s*#[\d,]+, 2/);
    await workbench.until('solved');
    assert.equal(await workbench.panel.locator('#job-costs table').getAttribute('aria-rowcount'), '100007');
  });
});
