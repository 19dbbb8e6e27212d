import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import writeWorkbook from 'write-excel-file/node';
import { parse } from '../../../src/index';
import { CLEAN, COSTS, NAMED } from '../../support/text';
import { eventually } from '../support/eventually';
import { acceptPreview } from '../support/preview';
import { useWorkbench } from '../support/workbench';

describe('the installed extension, in the editor', () => {
  const test = useWorkbench();

  test('says what to do when there is nothing to solve', async (workbench) => {
    await workbench.run('Solve current instance');
    await workbench.shows(workbench.toasts, /Open a \.slk file/);
    await workbench.toasts.getByText('New instance', { exact: true }).click();
    await workbench.lens(/Optimal cost .* show the schedule/).click();
    await workbench.until('solved');
  });

  test('goes from a squiggle, over a hover and the command, to the panel', async (workbench, page) => {
    await workbench.open('first.slk', CLEAN.replace('25', '-25'));
    await page.locator('.squiggly-error').waitFor();
    await workbench.hover('-25', /job 3 is -25/);
    await workbench.run('Solve current instance');
    await workbench.panel.getByRole('link', { name: 'Line 2' }).click();
    await page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await workbench.shows(page.locator('.statusbar'), /Ln 2, Col 23 \(3 selected\)/);
    await page.keyboard.type('25');
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
    await workbench.shows(
      workbench.panel.locator('#answer'),
      /17,476\.37.*from 55\.00 to 70\.50.*79\.50 to 154\.12/s,
    );
    await workbench.shows(workbench.panel.locator('#gantt'), /maintenance/);
    await workbench.hover(/^25$/, /Job 3.*4 of 9.*977\.31/s);
    await workbench.shows(workbench.editor, /62\s*#6, 81\s*#7,/);
  });

  test('solves from the title bar and from the key', async (workbench, page) => {
    await workbench.open('ways.slk', CLEAN);
    await page
      .locator('.editor-actions')
      .getByRole('button', { name: /Solve current instance/ })
      .click();
    await workbench.until('solved');
    await workbench.closeAll();
    await workbench.open('ways.slk');
    await workbench.word('jobs').click();
    await page.keyboard.press('ControlOrMeta+Alt+Enter');
    await workbench.until('solved');
  });

  test('keeps a name as text in a hover', async (workbench) => {
    const id = '<b>x</b> [a](https://a.example) www.b.example *c* $(add)';
    await workbench.open('names.slk', CLEAN.replace('62', `\n{ "time": 620, "id": "${id}" }`));
    const hover = await workbench.hover('620', 'Position');
    await eventually(async () => assert.ok((await hover.innerText()).replaceAll('\u2060', '').includes(id)));
    assert.equal(await hover.locator('.rendered-markdown :is(a, b, em, .codicon)').count(), 0);
  });

  test('completes, fixes and renames by keyboard', async (workbench, page) => {
    await workbench.open('keys.slk', NAMED.replace('"costs"', '"cots"'));
    await page.locator('.squiggly-error').waitFor();
    // Until the line is coloured, it is all one word.
    await workbench.word(/^"?cots"?$/).click();
    await page.keyboard.press('ControlOrMeta+.');
    await page.locator('.action-widget').getByText('Write "costs"').waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });

    await workbench.word('bolt').click();
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill('nut');
    await page.keyboard.press('Enter');
    await workbench.word('nut').waitFor();

    await workbench.goToTop();
    await page.keyboard.press('End');
    await page.keyboard.type('\n"dueW', { delay: 40 });
    await page.locator('.suggest-widget .focused').getByText('dueWindow').waitFor();
    await page.keyboard.press('Enter');
    await workbench.word('slack').waitFor();
    await page.keyboard.press('Escape');
    assert.equal(
      await workbench.saved('keys.slk'),
      NAMED.replaceAll('bolt', 'nut').replace('{', '{\n  "dueWindow": "slack",'),
    );
  });

  test('pastes spreadsheet cells as jobs, asks where it must, and undoes in one step', async (workbench, page) => {
    const text = `{ "jobs": [1\n], ${COSTS} }`;
    await workbench.open('paste.slk', text);
    await workbench.lens('Optimal').waitFor();
    await page.keyboard.press('End');
    await workbench.paste('12,5\r\n7\r\n');
    await workbench.word('12.5').waitFor();
    assert.deepEqual(parse(await workbench.saved('paste.slk')).instance.jobs, [1, 12.5, 7]);
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await workbench.saved('paste.slk'), text);
    await workbench.paste('40\t50\r\n60\t70\r\n');
    await workbench.panel.getByRole('button', { name: /^Column 2/ }).click();
    await acceptPreview(workbench, /2 jobs, 120 in all/);
    await workbench.word('70').waitFor();
    assert.deepEqual(parse(await workbench.saved('paste.slk')).instance.jobs, [1, 50, 70]);
  });

  test('imports into the open instance, as one undo step', async (workbench, page) => {
    workbench.write('three.csv', '12,4,5\n7,1,15\n30,5,13\n');
    await workbench.open('base.slk', CLEAN);
    await workbench.run('Import jobs');
    await workbench.enterPath('three.csv');
    await workbench.panel.getByText('3 columns could be the processing times.').waitFor();
    await workbench.panel.getByLabel('Role of column 3').selectOption('Time');
    await workbench.panel.getByLabel('Where the jobs go').selectOption('In place of the jobs of base.slk');
    await acceptPreview(workbench, /3 jobs, 33 in all/);
    const source = { list: 'three.csv', id: 'none', column: '3' };
    assert.deepEqual(JSON.parse(await workbench.saved('base.slk')), {
      ...JSON.parse(CLEAN),
      slk: 3,
      jobs: [5, 15, 13],
      source,
    });
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await workbench.saved('base.slk'), CLEAN);
  });

  test('takes a spreadsheet from the explorer to an exported report', async (workbench, page) => {
    workbench.write(
      'Aufträge.xlsx',
      await writeWorkbook([
        ['Auftrag', 'Termin', 'Dauer'],
        ['Gehäuse', 400, 12.5],
        ['Welle', 380, 7],
      ]).toBuffer(),
    );
    // A menu that opened before the extension was loaded lacks its item.
    await eventually(async () => {
      await page.keyboard.press('Escape');
      await page.locator('.explorer-item').filter({ hasText: 'Aufträge.xlsx' }).click({ button: 'right' });
      await page.getByRole('menuitem', { name: 'Import jobs' }).waitFor({ timeout: 2000 });
    });
    await page.getByRole('menuitem', { name: 'Import jobs' }).click({ delay: 300 });
    await acceptPreview(workbench, /2 jobs, 19.5 in all/);
    await workbench.run('Solve current instance');
    await workbench.until('solved');
    await workbench.panel.getByRole('button', { name: 'HTML' }).click();
    await workbench.enterPath('report.html');
    await eventually(() => assert.match(workbench.read('report.html'), /Optimal cost.*Gehäuse.*<\/html>/s));
  });

  test('names the size limit for a file that is too large to reach an extension', async (workbench) => {
    workbench.write('huge.csv', '');
    truncateSync(join(workbench.workspace, 'huge.csv'), 2 ** 30);
    await workbench.run('Import jobs');
    await workbench.enterPath('huge.csv');
    await workbench.shows(workbench.toasts, /limit of 50 MB/);
    await workbench.closeAll();
    await workbench.open('huge.slk', `{ "jobs": [\n${`${'1.0000000001,'.repeat(80)}\n`.repeat(52_000)}] }`);
    await workbench.run('Solve current instance');
    await workbench.shows(workbench.toasts, /limit of 50 MB/);
  });
});

describe('the installed extension, in an untrusted folder', () => {
  const test = useWorkbench({ trusted: false });

  test('solves', async (workbench, page) => {
    await page.getByRole('button', { name: /No, I don't trust/ }).click();
    await workbench.solve('untrusted.slk', CLEAN);
    await workbench.shows(page.locator('.statusbar'), /Restricted Mode/);
    await workbench.shows(workbench.panel.locator('#cost'), '17,476.37');
  });
});
