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
  const summary = (workbench, text) => workbench.shows(workbench.panel.locator('#summary'), text);
  const messages = (workbench, text) => workbench.shows(workbench.panel.locator('#messages'), text);
  const roles = (workbench) =>
    workbench.panel.locator('thead select').evaluateAll((all) => all.map(({ value }) => value).join(' '));

  test('follows the tutorial, and looks right in every theme', async (workbench, page) => {
    await workbench.configure({ 'slk.timeLimit': 120 });
    await preview(workbench, 'orders.csv', example('orders.csv'));
    assert.equal(await roles(workbench), 'id ignore ignore quantity time due ignore machine');
    await messages(workbench, /priorities .* two ways/);
    await workbench.screenshot('import question');
    await workbench.button('1 is the most urgent').click();
    await workbench.panel.getByRole('button', { name: /^Start on/ }).click();
    await workbench.panel.getByRole('button', { name: /^Work Mon-Fri/ }).click();
    for (const column of ['Customer', 'Part'])
      await workbench.panel.getByLabel(`Role of ${column}`).selectOption('Info');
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
    await workbench.run('Solve current instance');
    await workbench.until('solved');
    await workbench.shows(workbench.panel.locator('#answer'), /1 of 15 late.*Optimal cost: 120\.00/s);
    await workbench.run('Notifications: Clear All Notifications');
    await page.mouse.move(0, 0);
    await workbench.screenshot('tutorial schedule');
    const paper = await page.context().newPage();
    await paper.setViewportSize({ width: 900, height: 420 });
    await paper.setContent(slk(['solve', 'week.slk', '--run-list'], { cwd: workbench.workspace }).stdout);
    await workbench.screenshot('tutorial run list', paper);
    await paper.close();

    workbench.write('log.csv', example('simulated-log.csv'));
    await workbench.run('Estimate wear from a log');
    await workbench.enterPath('log.csv');
    await workbench.shows(workbench.panel.locator('#finding'), /0\.0197/);
    await workbench.screenshot('tutorial wear');
    await workbench.button('Apply to the instance').click();
    await workbench.shows(workbench.toasts, /Applied/);

    await preview(workbench, 'orders.csv', example('orders.csv'));
    await workbench.panel.getByLabel('Where the jobs go').selectOption('In place of the jobs of week.slk');
    await workbench.button('1 is the most urgent').click();
    for (let row = 4; row <= 12; row++)
      await workbench.panel.getByLabel(`Take row ${row}`, { exact: true }).click();
    await workbench.panel.getByLabel('Start', { exact: true }).fill('2027-01-13 06:00');
    await workbench.panel.getByLabel('Start', { exact: true }).press('Enter');
    await acceptPreview(workbench, /^6 jobs/);
    const { calendar, deterioration, machines } = parse(await workbench.saved('week.slk')).instance;
    assert.deepEqual(
      [calendar.start, calendar.shifts.length, deterioration, machines[1].wear],
      ['2027-01-13 06:00', 1, 0.0197, 611.9],
    );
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
    await pick('Sheet', '<b>June<b>');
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
    await page.locator('.codelens-decoration').getByText('Optimal').waitFor();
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
