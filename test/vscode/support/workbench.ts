import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { OUTPUT, VSIX } from '../../support/paths';
import { afterAllTests } from '../../support/setup';
import { eventually } from './eventually';
import { startServer } from './server';

/** Given both entries, code-server takes the one for Node. So this is the same package without that one. */
function browserOnlyVsix() {
  const files = unzipSync(readFileSync(VSIX), {
    filter: ({ name }) => !/^extension\/dist\/(extension|worker)\.js$/.test(name),
  });
  const manifest = JSON.parse(Buffer.from(files['extension/package.json']).toString());
  files['extension/package.json'] = Buffer.from(JSON.stringify({ ...manifest, main: undefined }));
  return zipSync(files);
}

const serverFor = ({ browserOnly, vsix = browserOnly ? browserOnlyVsix() : VSIX, trusted }) =>
  startServer({ vsix, trusted });

/** Drives the installed extension as a user would: by mouse and keyboard. */
export class Workbench {
  configured = 0;

  /** On a server of its own. */
  static async start(options = {}) {
    return Workbench.open(await serverFor(options), options);
  }

  /** A new window on a new folder. That starts the extension anew, so nothing is left of an earlier test. */
  static async open(server, { sideBar = true } = {}) {
    const workbench = Object.assign(new Workbench(), server, server.newWorkspace());
    await workbench.page.goto(workbench.url());
    await workbench.page.locator('.explorer-folders-view').waitFor({ timeout: 60_000 });
    if (!sideBar) await workbench.run('View: Toggle Primary Side Bar Visibility');
    return workbench;
  }

  get editor() {
    return this.page.locator('.editor-group-container').first().locator('.editor-instance > .monaco-editor');
  }

  /** The page of the panel that is in view. */
  get panel() {
    return this.page
      .locator('iframe.webview')
      .filter({ visible: true })
      .last()
      .contentFrame()
      .frameLocator('#active-frame');
  }

  button(name) {
    return this.panel.getByRole('button', { name, exact: true });
  }

  tab(name) {
    return this.page.locator('.tab').filter({ has: this.page.getByText(name, { exact: true }) });
  }

  /** While VS Code asks for the lenses anew, it shows the last ones with the same words, which take no click. */
  lens(name) {
    return this.page.locator('.codelens-decoration').getByRole('button', { name });
  }

  get toasts() {
    return this.page.locator('.notification-toast');
  }

  async drag(from, to, { x, y } = {}) {
    await from.hover();
    const box = await to.boundingBox();
    await this.page.mouse.down();
    await this.page.mouse.move(x ?? box.x + box.width / 2, y ?? box.y + box.height / 2, { steps: 8 });
    await this.page.mouse.up();
  }

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  /** VS Code does Ctrl+A in a panel a second time, a moment later, and so selects what a test has typed by then. */
  selectFieldInPanel() {
    return this.panel.locator('input:focus').selectText();
  }

  goToTop() {
    return this.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
  }

  reload() {
    return Promise.all([this.page.waitForEvent('load'), this.run('Developer: Reload Window')]);
  }

  write(name, content) {
    mkdirSync(dirname(join(this.workspace, name)), { recursive: true });
    writeFileSync(
      join(this.workspace, name),
      typeof content === 'string' || ArrayBuffer.isView(content)
        ? content
        : JSON.stringify(content, undefined, 2),
    );
  }

  read(name) {
    return readFileSync(join(this.workspace, name), 'utf8');
  }

  async pick(text, label = text, timeout = undefined) {
    const input = this.page.locator('.quick-input-widget input').filter({ visible: true }).first();
    await input.fill(text, { timeout });
    await this.page
      .locator('.quick-input-list .monaco-list-row')
      .filter({ hasText: label })
      .first()
      .click({ timeout });
  }

  /** A palette that opened before an extension was loaded does not list its commands, so this tries again. */
  #pickInPalette(text, label) {
    let tries = 0;
    return eventually(async () => {
      if (tries++ > 0) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.pick(text, label, 3000);
    }, 40_000);
  }

  run(title) {
    return this.#pickInPalette(`>${title}`, title);
  }

  /** Answers a dialog to open or save a file. */
  async enterPath(name, offered = /atelier été/) {
    const input = this.page.locator('.quick-input-widget input').filter({ visible: true }).first();
    await eventually(async () => assert.match(await input.inputValue(), offered));
    await input.fill(join(this.workspace, name));
    // The dialog looks the path up before it accepts it, and shows no sign of having done so.
    await this.page.waitForTimeout(400);
    await input.press('Enter');
  }

  /** Sets the workspace's settings, and waits until VS Code has taken them up. */
  async configure(settings) {
    const mark = `configured ${++this.configured}`;
    await eventually(async () => {
      this.write(join('.vscode', 'settings.json'), { ...settings, 'window.title': mark });
      await this.page.waitForFunction((title) => document.title === title, mark, { timeout: 2000 });
    });
  }

  async open(name, content) {
    if (content !== undefined) this.write(name, content);
    if ((await this.page.locator('.editor-group-container').count()) !== 1)
      await this.run('View: Focus First Editor Group');
    // Without its ">", the palette is "Go to File".
    await this.#pickInPalette(join(this.workspace, name), name);
    await this.page.locator('.tab.active').filter({ hasText: name }).first().waitFor();
  }

  async solve(name, content) {
    await this.open(name, content);
    await this.run('Solve current instance');
    await this.until('solved');
  }

  until(phase) {
    return this.panel.locator(`main[data-phase=${phase}]`).waitFor({ timeout: 40_000 });
  }

  /** Waits for an element to show a text. */
  shows(locator, expected) {
    return eventually(async () => {
      const text = (await locator.allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
      if (expected instanceof RegExp) assert.match(text, expected);
      else assert.equal(text, expected);
    });
  }

  word(text) {
    return this.editor.locator('.view-line span span').filter({ hasText: text }).first();
  }

  /** A CodeLens or a hint that appears can move the word away from the mouse, so this tries again. */
  hover(text, expected) {
    const hover = this.page.locator('.monaco-hover').filter({ visible: true });
    let tries = 0;
    return eventually(async () => {
      // VS Code asks about one place only once, even if the extension had not started by then.
      if (tries++ > 0)
        await this.editor
          .locator('.view-line')
          .first()
          .hover({ position: { x: 2, y: 2 }, force: true });
      await this.page.mouse.move(0, 0);
      await this.word(text).hover();
      await hover.filter({ hasText: expected }).waitFor({ timeout: 4000 });
      return hover;
    });
  }

  /** Finds a text in the editor, and types over it. */
  async retype(text, replacement) {
    await this.run('View: Focus First Editor Group');
    await this.page.keyboard.press('ControlOrMeta+F');
    await this.page.keyboard.type(text);
    await this.editor.locator('.matchesCount').getByText('1 of').waitFor();
    await this.editor.locator('.find-widget .codicon-widget-close').click();
    await this.page.keyboard.type(replacement);
    await this.page.keyboard.press('Escape');
  }

  /** Saves the first editor, and reads its file. */
  async saved(name) {
    await this.run('File: Save All');
    await eventually(async () => assert.equal(await this.page.locator('.tab.dirty').count(), 0));
    return this.read(name);
  }

  async setTheme(name) {
    await this.run('Preferences: Color Theme');
    await this.page.locator('.quick-input-list').getByText('Light Modern').first().waitFor();
    await this.pick(name);
  }

  async closeAll() {
    await this.page.keyboard.press('Escape');
    const tabs = this.page.locator('.tab');
    await eventually(async () => {
      const isDirty = (await this.page.locator('.tab.dirty').count()) > 0;
      const left = isDirty ? (await tabs.count()) - 1 : 0;
      if ((await tabs.count()) === 0) return;
      await this.run(isDirty ? 'View: Revert and Close Editor' : 'View: Close All Editors');
      await tabs.nth(left).waitFor({ state: 'detached', timeout: 2000 });
      assert.equal(await tabs.count(), 0);
    });
    if ((await this.page.locator('.notification-toast').count()) > 0)
      await this.run('Notifications: Clear All Notifications');
  }

  /** For the log of a failed test, since a build server may keep no screenshot. */
  async inWords() {
    const parts = {
      Tabs: this.page.locator('.tab'),
      Lenses: this.lens(),
      Notifications: this.toasts,
      Dialogs: this.page.locator('.monaco-dialog-box, .quick-input-widget').filter({ visible: true }),
      Panel: this.panel.locator('body'),
    };
    const lines = Object.entries(parts).map(async ([name, locator]) => {
      const texts = await locator.allInnerTexts().catch(() => []);
      return `      ${name}: ${texts.join(' | ').replace(/\s+/g, ' ').slice(0, 1000) || 'none'}`;
    });
    return (await Promise.all(lines)).join('\n');
  }

  async screenshot(name, part = this.page) {
    mkdirSync(join(OUTPUT, 'screenshots'), { recursive: true });
    await part.screenshot({
      animations: 'disabled',
      path: join(OUTPUT, 'screenshots', `${name.replace(/\W+/g, '-').toLowerCase()}.png`),
    });
  }
}

let sharedServer;

/** The server and the browser of all tests in this process that need no special ones. */
async function shared() {
  if (!sharedServer) {
    sharedServer = await startServer({ vsix: VSIX });
    afterAllTests(sharedServer.stop);
  }
  return sharedServer;
}

/** One window for the tests of a `describe`, with all editors closed between them. */
export function useWorkbench(options = {}) {
  const isSpecial = options.browserOnly || options.trusted === false;
  let server, workbench;
  before(async () => {
    server = await (isSpecial ? serverFor(options) : shared());
  });
  beforeEach(async () => {
    workbench ??= await Workbench.open(server, options);
  });
  afterEach(async function () {
    const { state, title } = this.currentTest;
    // A test that will be tried again has no state yet.
    const hasFailed = state !== 'passed';
    if (hasFailed) {
      console.log(await workbench.inWords());
      await workbench.screenshot(`failed ${title}`);
    }
    await workbench.page.setViewportSize({ width: 1440, height: 900 });
    // What a failure leaves behind could fail the second try and the next tests, so they get a new window.
    if (hasFailed) workbench = undefined;
    else await workbench.closeAll();
  });
  after(() => (isSpecial ? server?.stop() : server?.page.goto('about:blank')));
  return (title, test) => it(title, () => test(workbench, workbench.page));
}
