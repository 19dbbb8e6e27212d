import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { CLEAN, COSTS } from '../../support/text';
import { eventually } from '../support/eventually';
import { acceptPreview } from '../support/preview';
import { useWorkbench } from '../support/workbench';

describe('the first five minutes', () => {
  const test = useWorkbench();
  const loadsImages = (images) =>
    eventually(async () => {
      const widths = await images.evaluateAll((all) => all.map((image) => image.naturalWidth));
      assert.ok(widths.length > 0 && widths.every((width) => width > 0), widths.join());
    });

  test('go from the walkthrough to a solved example', async (workbench, page) => {
    await workbench.run('Welcome: Open Walkthrough');
    await workbench.pick('SLK', 'Get started with SLK Scheduler');
    await loadsImages(page.locator('.getting-started-media img'));
    await workbench.screenshot('walkthrough');
    await page.locator('.getting-started-step').getByText('Open an example').click();
    await workbench.pick('workshop');
    await workbench.shows(workbench.panel.locator('main'), /Grinder.*optimal cost/s);
  });

  test('have a details page with an icon', async (workbench, page) => {
    await workbench.run('View: Show Extensions');
    await page.locator('.extension-list-item').getByText('SLK Scheduler').click();
    await workbench.shows(workbench.panel.locator('body'), /Open an example.*What is proven/s);
    const icon = page.locator('.extension-editor .header img.icon');
    await loadsImages(icon);
    assert.match(await icon.getAttribute('src'), /icon\.png/);
    await workbench.screenshot('details');
    await workbench.run('View: Show Explorer');
  });

  test('complete a key after the last one without breaking the file', async (workbench, page) => {
    await workbench.open('comma.slk', CLEAN);
    await workbench.lens('Optimal').waitFor();
    await workbench.word('costs').click();
    await page.keyboard.press('End');
    await page.keyboard.type('\n"timeU', { delay: 40 });
    await page.locator('.suggest-widget .focused').getByText('timeUnit').waitFor();
    await page.keyboard.press('Enter');
    await workbench.word('min').waitFor();
    assert.equal(await workbench.saved('comma.slk'), CLEAN.replace('6 }', '6 },\n  "timeUnit": "min"'));
  });

  test('paste named jobs in line with the others', async (workbench, page) => {
    const text = (...ids) =>
      `{\n  "jobs": [\n${ids.map((id) => `    { "id": "${id}", "time": 5 }`).join(',\n')}\n  ],\n  ${COSTS}\n}`;
    await workbench.open('indent.slk', text('axle'));
    await workbench.lens('Optimal').waitFor();
    await workbench.word('axle').click();
    await page.keyboard.press('End');
    await workbench.paste('bolt\t5\r\nnut\t5\r\n');
    await workbench.word('nut').waitFor();
    assert.equal(await workbench.saved('indent.slk'), text('axle', 'bolt', 'nut'));
  });

  test('show the progress of a large import, which can be cancelled', async (workbench, page) => {
    workbench.write(
      'long.csv',
      `Job,Note,Time\n${Array.from({ length: 990_000 }, (_, job) => `Order ${job},"a, b",${job % 97}\n`).join('')}`,
    );
    await workbench.run('Import jobs');
    await workbench.enterPath('long.csv');
    await workbench.shows(workbench.panel.locator('#summary'), 'Reading…');
    await workbench.button('Cancel').click();
    await workbench.tab('Import: long.csv').waitFor({ state: 'detached' });
    workbench.write('short.csv', '5\n6\n');
    await workbench.run('Import jobs');
    await workbench.enterPath('short.csv');
    await acceptPreview(workbench, /2 jobs/);
    assert.equal(await page.locator('.tab').count(), 1);
  });

  test('keep the errors of a diff’s old side out of Problems', async (workbench, page) => {
    workbench.write('diff.slk', CLEAN.replace('25', '-25'));
    const git = 'git -c user.name=test -c user.email=test@example.invalid';
    execSync(`git init -q && git add diff.slk && ${git} commit -qm old`, { cwd: workbench.workspace });
    await workbench.configure({ 'git.enabled': true });
    await workbench.open('diff.slk', CLEAN.replace('25', '"25"'));
    // The palette has a second "Open Changes", for all files. This button appears once git has seen the change.
    await page
      .locator('.editor-actions')
      .getByRole('button', { name: 'Open Changes' })
      .click({ timeout: 40_000 });
    await page.locator('.monaco-diff-editor .modified .squiggly-warning').waitFor();
    await page.locator('.monaco-diff-editor .original .view-line span span').getByText('costs').hover();
    await page.locator('.monaco-hover').filter({ visible: true }).waitFor();
    assert.equal(await page.locator('[id="status.problems"]').getAttribute('aria-label'), 'Warnings: 1');
    await workbench.configure({});
  });

  test('export from a window with no folder, and open the export beside the panel', async (workbench, page) => {
    workbench.write('empty.code-workspace', { folders: [] });
    await page.goto(
      workbench
        .url()
        .replace(/folder=[^&]*/, (folder) => `${folder.replace('folder', 'workspace')}/empty.code-workspace`),
    );
    await page.locator('.statusbar').waitFor();
    await workbench.run('SLK: New instance');
    await workbench.word('bracket').waitFor();
    await workbench.run('Solve current instance');
    await workbench.button('JSON').click();
    await page.locator('.quick-input-list .monaco-list-row').getByText('..').waitFor();

    await workbench.enterPath('loose.json', /./);

    await workbench.toasts.getByRole('button', { name: 'Open' }).click();
    await workbench.word('lowerBound').waitFor();
    await workbench.until('solved');
  });
});
