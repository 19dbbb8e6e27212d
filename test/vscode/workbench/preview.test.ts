import assert from 'node:assert/strict';
import writeWorkbook from 'write-excel-file/node';
import { parse } from '../../../src/index';
import { slk } from '../../support/cli';
import { example } from '../../support/paths';
import { COSTS } from '../../support/text';
import { eventually } from '../support/eventually';
import { assertAccessible, THEMES } from '../support/looks';
import { acceptPreview } from '../support/preview';
import { useWorkbench } from '../support/workbench';

describe('the preview of an import', () => {
  const test = useWorkbench({ sideBar: false });

  async function preview(workbench, name, content) {
    workbench.write(name, content);
    await workbench.run('Import jobs');
    await workbench.enterPath(name);
    await workbench.panel.locator('main:not([data-phase=reading])').waitFor();
  }
  async function type(workbench, label, text) {
    await workbench.panel.getByLabel(label, { exact: true }).fill(text);
    await workbench.panel.getByLabel(label, { exact: true }).press('Enter');
  }
  const summary = (workbench, text) => workbench.shows(workbench.panel.locator('#summary'), text);
  const messages = (workbench, text) => workbench.shows(workbench.panel.locator('#messages'), text);
  const roles = (workbench) =>
    workbench.panel.locator('thead select').evaluateAll((all) => all.map(({ value }) => value).join(' '));

  test('follows the tutorial, and looks right in every theme', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 120 });
    workbench.write('exports/dies.csv', example('dies.csv'));
    await preview(workbench, 'exports/orders.csv', example('orders.csv'));
    assert.equal(await roles(workbench), 'id ignore ignore quantity time due ignore machine');
    await messages(workbench, /priorities .* two ways.*needs a start/s);
    await workbench.screenshot('import question');
    await workbench.button('1 is the most urgent').click();
    await workbench.panel.getByRole('button', { name: /^Start on/ }).waitFor();
    await type(workbench, 'Start', '2027-01-11 06:00');
    await workbench.panel.getByRole('button', { name: /^Work Mon-Fri/ }).click();
    await workbench.panel.getByLabel('Role of Customer').selectOption('Info');
    await workbench.panel.getByLabel('Role of Part').selectOption('Family');
    await workbench.panel.getByLabel('Table of setups').selectOption('Choose a file…');
    await workbench.enterPath('exports/dies.csv');
    await workbench.shows(workbench.panel.locator('.scroller'), /each row of the table "dies.csv"/);
    await summary(workbench, '15 jobs, 4,740 min (79 h) in all; 1 row left out');
    const struck = workbench.panel.locator('tr.out').last();
    await workbench.shows(struck, /a total.*Total/s);
    assert.match(
      await struck
        .locator('.cell')
        .first()
        .evaluate((cell) => getComputedStyle(cell).textDecorationLine),
      /line-through/,
    );
    for (const [theme, kind] of Object.entries(THEMES)) {
      await workbench.setTheme(theme);
      await workbench.panel.locator(`body[data-vscode-theme-kind=${kind}]`).waitFor();
      await assertAccessible(workbench);
      await workbench.screenshot(`import ${theme}`);
    }
    await page.setViewportSize({ width: 560, height: 800 });
    await eventually(async () =>
      assert.ok(
        await workbench.panel
          .locator('html')
          .evaluate((html) => html.clientWidth < 560 && html.scrollWidth <= html.clientWidth),
      ),
    );
    await workbench.screenshot('import narrow');
    await page.setViewportSize({ width: 1440, height: 900 });
    assert.equal(await page.locator('.tab').count(), 1);

    await acceptPreview(workbench, /15 jobs/);
    await workbench.run('File: Save As...');
    await workbench.enterPath('week.slk');
    await workbench.tab('week.slk').waitFor();
    await eventually(() =>
      assert.match(workbench.read('week.slk'), /"list": "exports\/orders.csv".*"exports\/dies.csv"/s),
    );
    await workbench.run('Solve current instance');
    await workbench.until('solved');
    await workbench.shows(workbench.panel.locator('#answer'), /3 of 15 late.*Optimal cost: 235\.00/s);
    await workbench.run('Notifications: Clear All Notifications');
    await page.mouse.move(0, 0);
    await workbench.screenshot('tutorial schedule');
    const paper = await page.context().newPage();
    await paper.setViewportSize({ width: 900, height: 420 });
    await paper.setContent(slk(['solve', 'week.slk', '--run-list'], { cwd: workbench.workspace }).stdout);
    await workbench.screenshot('tutorial run list', paper);
    await paper.close();

    const act = async (button, values, outcome) => {
      await workbench.panel.locator('#week').getByRole('button', { name: button }).first().click();
      const form = workbench.panel.locator('form.action');
      for (const [place, value] of values.entries()) await form.locator('input').nth(place).fill(value);
      if (button === 'Machine down') await form.locator('select').selectOption('Press B');
      await form.locator('[type=submit]').click();
      await workbench.shows(workbench.panel.locator('#outcome'), outcome);
      await workbench.until('solved');
    };
    await workbench.button('Accept as plan').click();
    await workbench.shows(workbench.panel.locator('#answer'), /plan/i);
    await act('Set the time', ['Tue 9:00'], /now Tue/);
    await act('Rush order', ['RUSH-1', '90', 'Tue', 'latch'], /is added/);
    await act('Machine down', ['12:00'], /Press B/);
    await workbench.panel.getByRole('radio', { name: /^2 moves: 4 late, cost 555/ }).check({ force: true });
    await workbench.button('Accept').click();
    await workbench.shows(workbench.panel.locator('#answer'), /4 of 16 late/);
    await act('Set the time', ['Wed 6:00'], /now Wed/);
    const tuesday = await workbench.saved('week.slk');

    workbench.write('exports/orders.csv', example('orders-wednesday.csv'));
    await workbench.screenshot('tutorial wednesday');
    await workbench.button('Update from the order list').click();
    await workbench.tab('Update: orders.csv').waitFor();
    const update = workbench.panel;
    await workbench.shows(update.locator('#summary'), /^2 new, 1 changed, 1 gone/);
    await workbench.shows(update.locator('#changes'), /W-215 \(time 310 → 403\).*W-214.*RUSH-1/s);
    assert.equal(workbench.read('week.slk'), tuesday);
    await workbench.screenshot('tutorial update');
    await update.locator('#accept').click();
    await workbench.shows(workbench.toasts, /Updated/);
    await workbench.shows(workbench.panel.locator('#answer'), /of 17 late/);
    await workbench.screenshot('tutorial updated');
    const { jobs, now, plan, machines } = parse(await workbench.saved('week.slk')).instance;
    assert.deepEqual(
      [jobs.slice(-4).map(({ id }) => id), now, plan.sequence.includes('RUSH-1'), machines[1].down.length],
      [['W-215', 'RUSH-1', 'W-216', 'W-217'], 960, true, 1],
    );
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await workbench.saved('week.slk'), tuesday);
  });

  test('shows a formula’s results as it is typed, and asks about a column that has gone', async (workbench) => {
    workbench.write('rates.csv', example('sweets-rates.csv'));
    await preview(
      workbench,
      'sweets.csv',
      example('sweets.csv')
        .replace('Due', 'Note')
        .replace(/2027-01-1\d/g, '<b>'),
    );
    await workbench.panel.getByLabel('Table to look up in').selectOption('Choose a file…');
    await workbench.enterPath('rates.csv');
    await workbench.panel.getByLabel('Role of Kg per hour').waitFor();
    await workbench.panel.getByLabel('Time as a formula').pressSequentially('Kg / ');
    await messages(workbench, /“Time as a formula” is "Kg \/", which ends too early/);
    await workbench.panel.getByLabel('Time as a formula').pressSequentially('[Kg per hour]');
    await workbench.shows(workbench.panel.locator('tbody'), /2\s+Q-1.*3\s+Q-2.*0\.5\s+Q-3/s);
    await messages(workbench, /"Done" .* planned again/);
    await workbench.panel.getByLabel('Add a condition').selectOption('Status');
    await workbench.panel.getByLabel('Value of condition 1').pressSequentially('Done');
    await summary(workbench, '3 jobs, 8.5 h in all; 1 row left out');
    await assertAccessible(workbench);
    await workbench.screenshot('import recipe');
    await acceptPreview(workbench, /3 jobs/);

    workbench.write('sweets.csv', 'Order,Kilos,Product,Status\nQ-2,600,fudge,Open');
    await workbench.lens('Update from the order list').click();
    await messages(workbench, /no column "Kg", which the recipe takes/);
    await workbench.panel.getByRole('button', { name: /"Kilos"/ }).click();
    await summary(workbench, /^1 changed, 2 gone/);
    await workbench.setTheme('Dark Modern');
    await assertAccessible(workbench);
    await workbench.screenshot('import update dark');
  });

  test('works by keyboard alone', async (workbench, page) => {
    await preview(workbench, 'keys.csv', 'Job,Foo,Bar\nA,12,1\nB,7,5\nC,30,2\nAll jobs,49,8');
    const focused = () =>
      workbench.panel
        .locator('body')
        .evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    const tabTo = (name, key = 'Tab') =>
      eventually(async () => {
        await page.keyboard.press(key);
        assert.match(await focused(), name);
      });
    await tabTo(/^Role of Foo/);
    // On its way to "Time" the list passes "Id", which must stay with the first column.
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await summary(workbench, /^3 jobs, 49 in all; 1 row left out/);
    assert.equal(await roles(workbench), 'id time ignore');
    await tabTo(/^Take row 5: a total/);
    await page.keyboard.press('Space');
    await summary(workbench, /^4 jobs, 98 in all$/);
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Space');
    await summary(workbench, /^3 jobs, 68 in all/);
    await page.keyboard.press('ControlOrMeta+Enter');
    await workbench.word('All').waitFor();
    // Inlay hints may stand behind each job.
    await workbench.shows(workbench.editor, /"B", "time": 7 \}.*\n +\{ "id": "All jobs"/);
  });

  test('has pickers for the sheet, the encoding, the separator and the order of dates', async (workbench) => {
    const pick = (label, value) => workbench.panel.getByLabel(label).selectOption(value);
    const sheet = (name, time) => ({
      sheet: name,
      data: [
        ['Job', 'Time'],
        ['A', time],
      ],
    });
    await preview(
      workbench,
      'two.xlsx',
      await writeWorkbook([sheet('May', 5), sheet('<b>June<b>', 8)]).toBuffer(),
    );
    await messages(workbench, /2 sheets hold numbers.*<b>June/s);
    await pick(/^Sheet/, '<b>June<b>');
    await summary(workbench, '1 job, 8 in all');
    await workbench.button('Cancel').click();
    await workbench.tab('Import: two.xlsx').waitFor({ state: 'detached' });

    await preview(workbench, 'odd.txt', Buffer.from('Job:Minutes:Due\n\xc2\xe0\xeb:5:02/03/2027', 'latin1'));
    await messages(workbench, /which encoding/);
    await pick('Encoding', 'windows-1251');
    await pick('Separator', 'Colon');
    await messages(workbench, /day or the month first/);
    await pick('Date order', 'Month first');
    await workbench.panel.getByLabel('Start', { exact: true }).fill('2027-02-01 07:00');
    await workbench.panel.getByLabel('Start', { exact: true }).press('Enter');
    await acceptPreview(workbench, '1 job, 5 min in all');
    await workbench.shows(
      workbench.editor,
      /"start": "2027-02-01 07:00".*"Вал", "time": 5, "due": "2027-02-03"/s,
    );
  });

  test('opens for a paste that would lose its quantities, and writes nothing until then', async (workbench, page) => {
    const text = `{ "jobs": [1, 22222\n], ${COSTS} }`;
    const pasteOverLastJob = async () => {
      await workbench.word('22222').dblclick();
      await workbench.paste('Order\tQuantity\tCycle time\r\nA\t200\t0,5\r\n<i>B\t40\t3\r\n');
      await summary(workbench, '2 jobs, 220 in all');
    };
    await workbench.open('cells.slk', text);
    await workbench.lens('Optimal').waitFor();
    await pasteOverLastJob();
    await workbench.shows(workbench.panel.locator('tbody'), /<i>B/);
    await workbench.button('Cancel').click();
    assert.equal(await workbench.saved('cells.slk'), text);
    await pasteOverLastJob();
    await acceptPreview(workbench, /2 jobs/);
    assert.deepEqual(parse(await workbench.saved('cells.slk')).instance.jobs, [
      1,
      { id: 'A', time: 100 },
      { id: '<i>B', time: 120 },
    ]);
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await workbench.saved('cells.slk'), text);
  });
});
