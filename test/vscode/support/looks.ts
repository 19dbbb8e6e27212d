import assert from 'node:assert/strict';
import axe from 'axe-core';

export const THEMES = {
  'Dark Modern': 'vscode-dark',
  'Dark High Contrast': 'vscode-high-contrast',
  'Light High Contrast': 'vscode-high-contrast-light',
  'Light Modern': 'vscode-light',
};

export function contrast(...colours) {
  const [dark, light] = colours
    .map((colour) => colour.match(/[\d.]+/g).map((part) => part / (colour.startsWith('color') ? 1 : 255)))
    .map((parts) => parts.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((one, other) => one - other);
  return (light + 0.05) / (dark + 0.05);
}

export async function assertAccessible(workbench) {
  const body = workbench.panel.locator('body');
  await (await (await body.elementHandle()).ownerFrame()).evaluate(axe.source);
  const { violations, passes } = await body.evaluate(() => globalThis.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
  assert.ok(passes.length > 10);
}

/** What a user would see as broken: drifting bars, colliding labels, a page that scrolls sideways, noisy numbers. */
export function layoutFaults(main) {
  const faults = [];
  for (const row of main.querySelectorAll('.row')) {
    const [label, bar] = ['.label', '.bar'].map((part) => row.querySelector(part).getBoundingClientRect());
    if (Math.abs(label.top + label.bottom - bar.top - bar.bottom) > 5)
      faults.push(`bar off its label: ${row.textContent}`);
  }
  for (const chart of main.querySelectorAll('svg')) {
    const frame = chart.getBoundingClientRect();
    const texts = [...chart.querySelectorAll('text')].map((text) => ({
      name: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    texts.forEach(({ name, box }, index) => {
      if (box.left < frame.left - 1 || box.right > frame.right + 1) faults.push(`cut off: ${name}`);
      for (const other of texts.slice(index + 1)) {
        const touches =
          box.left < other.box.right &&
          other.box.left < box.right &&
          box.top + 2 < other.box.bottom &&
          other.box.top + 2 < box.bottom;
        if (touches) faults.push(`collision: ${name} and ${other.name}`);
      }
    });
  }
  for (const grid of main.querySelectorAll('.grid')) {
    if (grid.scrollWidth > grid.clientWidth || grid.scrollHeight > grid.clientHeight)
      faults.push(`${grid.id} overflows`);
  }
  if (
    !(main.querySelector('#late-jobs, .lanes') ? /Due/ : /Due from.*Due to/).test(
      main.querySelector('#schedule thead').textContent,
    )
  )
    faults.push('no due windows');
  for (const selector of [
    '.row .label',
    main.querySelector('.lanes') ? '#late-jobs tbody td:first-child' : '#schedule tbody td:nth-child(2)',
    '#job-costs tbody td:nth-child(2)',
  ]) {
    const names = [...main.querySelectorAll(selector)].map((name) => name.textContent);
    if (new Set(names).size < names.length) faults.push(`equal names: ${names}`);
    if (names.some((name) => name.startsWith('#'))) faults.push(`no names: ${names}`);
  }
  if (main.querySelector('.columns').offsetWidth < 0.9 * innerWidth) faults.push('blank margins');
  for (const cell of main.querySelectorAll('.number div, .tiles strong'))
    if (/(?<![.\d])\d{4}/.test(cell.textContent)) faults.push(`not grouped: ${cell.textContent}`);
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth)
    faults.push('the page scrolls sideways');
  return [...faults, ...(main.textContent.match(/\.\d*(?:0{7}|9{7})\d|NaN|Infinity|undefined/g) ?? [])];
}
