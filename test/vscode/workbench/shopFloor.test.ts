import assert from 'node:assert/strict';
import { join } from 'node:path';
import { starterInstance } from '../../../src/import/writing/newInstance';
import { parse } from '../../../src/index';
import { slk } from '../../support/cli';
import { logCsv, simulatedLog } from '../../support/logs';
import { example, OUTPUT } from '../../support/paths';
import { DATED } from '../../support/text';
import { eventually } from '../support/eventually';
import { assertAccessible, layoutFaults, THEMES } from '../support/looks';
import { useWorkbench } from '../support/workbench';

describe('the clock and the shop floor', () => {
  const test = useWorkbench({ sideBar: false });

  test('shows days and clock times, and exports the schedule on show', async (workbench, page) => {
    const { panel } = workbench;
    await workbench.configure({ 'slk.csv.semicolons': true });
    await workbench.solve('dated.slk', DATED);
    await workbench.hover('2027-01-15', /Friday 15 Jan 2027, 10:00.*11 h 30 min/s);
    await workbench.hover('"axle"', /Customer: North.*Thu 14 Jan/s);
    await workbench.shows(panel.locator('.headline'), /in your plan/);
    await workbench.button('Optimum').click();
    await workbench.shows(panel.locator('#end'), 'Fri 15 Jan 11:25');
    await workbench.button('Your plan').click();
    await workbench.shows(panel.locator('#schedule tbody'), /axle\s+North.*Thu 14 Jan 16:00/s);
    assert.deepEqual(await panel.locator('.axis .day').allTextContents(), [
      'Thu 14 Jan',
      'Fri 15 Jan',
      'Tue',
    ]);
    assert.equal(await panel.locator('.axis .break').count(), 3);
    await workbench.screenshot('dated');
    for (const [button, name, flags] of [
      ['Run list', 'list.html', ['--run-list', '--plan']],
      ['ICS', 'list.ics', ['--ics', '--plan']],
      ['CSV', 'list.csv', ['--csv', '--semicolons']],
    ]) {
      await workbench.button(button).click();
      await workbench.enterPath(name);
      const unstamped = (text) => text.replace(/DTSTAMP:\w+/g, '');
      const { stdout } = slk(['solve', 'dated.slk', ...flags], { cwd: workbench.workspace });
      await eventually(() => assert.equal(unstamped(workbench.read(name)), unstamped(stdout)));
    }
    await workbench.closeAll();
    await workbench.solve('week.slk', example('week.slk'));
    await workbench.editor.getByText(/3 of 24 late · optimal cost/).waitFor();
    await workbench.hover('W-104', 'It ends');
    await workbench.screenshot('week');
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    for (const width of [450, 720, 1920]) {
      await page.setViewportSize({ width: 2 * width + 50, height: 1400 });
      await eventually(async () => {
        assert.ok(Math.abs((await panel.locator('main').evaluate(() => innerWidth)) - width) < 5);
        assert.deepEqual(await panel.locator('main').evaluate(layoutFaults), []);
      });
      await workbench.screenshot(`week ${width} px`, page.locator('.editor-group-container').last());
    }
  });

  test('prints a page for each machine, and the report', async (workbench, page) => {
    const sheet = await page.context().newPage();
    const pagesOf = async (name, flag, input) => {
      await sheet.setContent(slk(['solve', '-', flag, '--effort', '0.1'], { input }).stdout);
      const pdf = await sheet.pdf({
        path: join(OUTPUT, `${name}.pdf`),
        format: 'A4',
        preferCSSPageSize: true,
      });
      return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
    };
    assert.equal(await pagesOf('run-list', '--run-list', example('week.slk')), 3);
    assert.ok((await pagesOf('report', '--html', example('week.slk'))) <= 3);
    assert.ok(
      (await pagesOf(
        'starters',
        '--run-list',
        starterInstance({ times: new Float64Array(60).fill(20), ids: [] }),
      )) > 1,
    );
    await sheet.close();
  });

  test('warns of starter values, and replaces them from a log in one undoable edit', async (workbench, page) => {
    const text = starterInstance();
    workbench.write('log.csv', logCsv(simulatedLog(1)));
    await workbench.solve('new.slk', text);
    await workbench.shows(
      workbench.panel.locator('.starters'),
      /rests on starter values, which are made up: deterioration rate/,
    );
    await workbench.screenshot('starter values');
    await workbench.run('View: Focus First Editor Group');
    await workbench.run('Estimate wear from a log');
    await workbench.enterPath('log.csv');
    await workbench.shows(workbench.panel.locator('#finding'), /^The deterioration rate is 0\.0(19|20)/);
    assert.ok((await workbench.panel.locator('.wear-chart circle').count()) > 300);
    assert.ok((await workbench.panel.locator('.wear-chart .outlier').count()) > 1);
    for (const theme of ['Dark Modern', 'Light Modern']) {
      await workbench.setTheme(theme);
      await workbench.panel.locator(`body[data-vscode-theme-kind=${THEMES[theme]}]`).waitFor();
      await assertAccessible(workbench);
      await workbench.screenshot(`fit ${theme}`);
    }
    await workbench.button('Apply to the instance').click();
    await workbench.shows(workbench.toasts, /Applied the measured values to new.slk/);
    const { deterioration, machines } = parse(await workbench.saved('new.slk')).instance;
    assert.ok(Math.abs(deterioration - 0.02) < 0.001 && machines[0].wear > 0);
    await page.keyboard.press('ControlOrMeta+Z');
    await page.locator('.tab.dirty').waitFor();
    assert.equal(await workbench.saved('new.slk'), text);
  });
});
