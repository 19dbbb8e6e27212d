import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { readReleases } from '../../compatibility/releases';
import { CLEAN, NAMED } from '../../support/text';
import { eventually } from '../support/eventually';

const run = vscode.commands.executeCommand;
let fileCount = 0;

async function openFile(content) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `case ${++fileCount}.slk`);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  return (await vscode.window.showTextDocument(uri)).document;
}

/**
 * VS Code names each new text Untitled-1, and fills it from a backup of that name. The backup of the last test's text may
 * not have been deleted yet, so the content is typed in afterwards.
 */
async function openUntitled(content, language = 'slk') {
  const { document } = await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language, content }),
  );
  if (document.getText() !== content) await replace(document, document.getText(), content);
  return document;
}

const at = (document, text) => document.positionAt(document.getText().lastIndexOf(text) + 1);
const whole = (document) => new vscode.Range(0, 0, document.lineCount, 0);
const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
const problems = (document) =>
  vscode.languages
    .getDiagnostics(document.uri)
    .map(
      ({ code, severity, range }) =>
        `${vscode.DiagnosticSeverity[severity]} ${code} ${document.getText(range)}`,
    );
const hasProblems = (document, expected) => eventually(() => assert.deepEqual(problems(document), expected));

async function hoverText(document, text) {
  const found = await run('vscode.executeHoverProvider', document.uri, at(document, text));
  return found.flatMap(({ contents }) => contents.map(({ value }) => value.replaceAll('\\', ''))).join('\n');
}

/** A hover waits only a moment for its solve, so on a busy machine the first one may have no figures yet. */
const hovers = (document, text, expected) =>
  eventually(async () => assert.match(await hoverText(document, text), expected));

async function replace(document, old, text) {
  const edit = new vscode.WorkspaceEdit();
  const offset = document.getText().indexOf(old);
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(offset), document.positionAt(offset + old.length)),
    text,
  );
  await vscode.workspace.applyEdit(edit);
}

describe('in the extension host', () => {
  afterEach(() =>
    eventually(async () => {
      await run('workbench.action.revertAndCloseActiveEditor');
      assert.equal(tabs().length, 0);
    }),
  );

  it('marks a mistake on its range, and clears it when fixed or closed', async () => {
    const document = await openFile(CLEAN.replace('25', '-25'));
    assert.equal(document.languageId, 'slk');
    await hasProblems(document, ['Error negative -25']);
    await replace(document, '-25', '25');
    await hasProblems(document, []);
    await replace(document, '25', '"25"');
    await hasProblems(document, ['Warning quoted-number "25"']);
    await document.save();
    await run('workbench.action.closeActiveEditor');
    await hasProblems(document, []);
  });

  it('shows what only solving can: a maintenance that never pays, and an overflow', async () => {
    const document = await openUntitled(CLEAN.replace('10,', '99,'));
    await hasProblems(document, ['Hint maintenance-never-pays "maintenance"']);
    await replace(document, '62', '1, '.repeat(40_000) + '1');
    await hasProblems(document, ['Error overflow 0.05']);
  });

  it('hovers with the result of the latest text', async () => {
    const document = await openUntitled(CLEAN);
    await hovers(document, '81', /7 of 9/);
    await replace(document, '81', '810');
    assert.doesNotMatch(await hoverText(document, '81'), /7 of 9/);
    await hovers(document, '81', /9 of 9/);
    await hovers(document, 'tardiness', /β.*of the total/s);
  });

  const legacy = CLEAN.replace('62', '{ "id": "Gehäuse", "time": 62 }');
  for (const [form, content] of Object.entries({
    'UTF-8 with a mark': `\ufeff${legacy}`,
    'UTF-16': Buffer.from(`\ufeff${legacy}`, 'utf16le'),
    'UTF-16 without a mark': Buffer.from(legacy, 'utf16le'),
    'Windows-1252': Buffer.from(legacy, 'latin1'),
    'CR line ends': legacy.replaceAll('\n', '\r'),
    'other spellings and symbols': legacy
      .replace('"jobs"', '"Jobs"')
      .replace('baseTime', 'μ')
      .replace('windowSize', 'window_size'),
  })) {
    it(`reads a file in ${form}`, async () => {
      const document = await openFile(content);
      await hovers(document, '62', /Job Gehäuse.*1,176\.10/s);
      assert.deepEqual(problems(document), []);
    });
  }

  it('warns where the editor has taken Cyrillic names for Western ones', async () => {
    const document = await openFile(
      Buffer.from(legacy.replace('Gehäuse', '\xca\xee\xf0\xef\xf3\xf1'), 'latin1'),
    );
    await eventually(() => assert.match(problems(document).join(), /^Warning encoding/));
  });

  it('says in one message what a SYLK file is, or which limit a file passes', async () => {
    await hasProblems(await openFile('ID;PWXL;N;E\r\nC;Y1;X1;K62\r\nE\r\n'), ['Error sylk I']);
    await hasProblems(await openFile('['.repeat(40)), ['Error limit [']);
    await hasProblems(await openFile(`{ "jobs": [\n${`${'1,'.repeat(100)}\n`.repeat(10_001)}] }`), [
      'Error limit [',
    ]);
  });

  it('completes keys and job ids', async () => {
    const document = await openUntitled(NAMED.replace('"axle"]', '""]'));
    const labels = async (position) =>
      (await run('vscode.executeCompletionItemProvider', document.uri, position)).items.map(
        ({ label }) => label.label ?? label,
      );
    assert.ok((await labels(at(document, '""'))).includes('axle'));
    assert.ok((await labels(new vscode.Position(0, 1))).includes('dueWindow'));
  });

  it('applies a quick fix', async () => {
    const document = await openUntitled(CLEAN.replace('"costs"', '"cots"'));
    await hasProblems(document, ['Error misspelt-key "cots"']);
    const [fix] = await run('vscode.executeCodeActionProvider', document.uri, whole(document));
    await vscode.workspace.applyEdit(fix.edit);
    assert.equal(document.getText(), CLEAN);
  });

  it('outlines, folds and formats', async () => {
    const document = await openUntitled(CLEAN.replace(', 81', ',\n   81'));
    const symbols = await run('vscode.executeDocumentSymbolProvider', document.uri);
    assert.deepEqual(
      symbols.map(({ name, children }) => `${name} ${children.length}`),
      ['jobs 9', 'deterioration 0', 'maintenance 2', 'costs 4'],
    );
    assert.deepEqual(
      (await run('vscode.executeFoldingRangeProvider', document.uri)).map(({ start, end }) => [start, end]),
      [[0, 5]],
    );
    await run('editor.action.formatDocument');
    await eventually(() => assert.equal(document.getText(), CLEAN));
  });

  it('goes to a job, finds its uses and renames it', async () => {
    const document = await openUntitled(NAMED);
    const lines = async (command) =>
      (await run(command, document.uri, at(document, '"axle"'))).map(({ range }) => range.start.line);
    assert.deepEqual(
      [await lines('vscode.executeDefinitionProvider'), await lines('vscode.executeReferenceProvider')],
      [[1], [1, 5]],
    );
    await vscode.workspace.applyEdit(
      await run('vscode.executeDocumentRenameProvider', document.uri, at(document, '"axle"'), 'shaft'),
    );
    assert.equal(document.getText(), NAMED.replaceAll('axle', 'shaft'));
  });

  it('has inlay hints and a CodeLens, each with a setting', async () => {
    const document = await openUntitled(CLEAN);
    const shown = async () => [
      (await run('vscode.executeInlayHintProvider', document.uri, whole(document)))[0]?.label,
      (await run('vscode.executeCodeLensProvider', document.uri))[0]?.command.title,
    ];
    const lens = 'Optimal cost 17,476.37 · show the schedule';
    for (const [setting, expected] of [
      ['inlayHints', [undefined, lens]],
      ['codeLens', ['#6', undefined]],
    ]) {
      await vscode.workspace.getConfiguration('slk').update(`${setting}.enabled`, false);
      await eventually(async () => assert.deepEqual(await shown(), expected));
      await vscode.workspace.getConfiguration('slk').update(`${setting}.enabled`, undefined);
    }
  });

  it('solves an untitled text beside its editor, in one panel', async () => {
    await openUntitled(CLEAN, 'plaintext');
    await run('slk.solve');
    await run('slk.solve');
    await eventually(() =>
      assert.deepEqual(
        tabs()
          .filter(({ label }) => label.startsWith('Schedule'))
          .map(({ group }) => group.viewColumn),
        [2],
      ),
    );
  });

  it('has the commands and the view type of every release', async () => {
    await openUntitled(CLEAN);
    await run('slk.solve');
    const { input } = await eventually(
      () => tabs().find(({ label }) => label.startsWith('Schedule')).group.activeTab,
    );
    const commands = await vscode.commands.getCommands();
    for (const { manifest } of readReleases(
      vscode.extensions.getExtension('slk-scheduler.slk-scheduler').extensionPath,
    )) {
      for (const command of Object.keys(manifest.commands)) assert.ok(commands.includes(command), command);
      assert.ok(manifest.viewTypes[input.viewType.replace('mainThreadWebview-', '')], input.viewType);
    }
  });

  it('opens a new instance that solves', async () => {
    await run('slk.newInstance');
    const { document } = vscode.window.activeTextEditor;
    await hovers(document, '"jobs"', /Optimal cost/);
    assert.ok(document.isUntitled);
    assert.deepEqual(
      problems(document).map((problem) => problem.split(' ', 2).join(' ')),
      Array(8).fill('Warning starter-value'),
    );
  });

  it('solves and imports files that are not on a disk', async () => {
    const files = { '/a.slk': CLEAN, '/jobs.csv': 'Job,Time\nA,5\nB,6' };
    const provider = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: ({ path }) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: files[path].length }),
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [
          name,
          () => assert.fail(name),
        ]),
      ),
      readFile: ({ path }) => Buffer.from(files[path]),
    };
    vscode.workspace.registerFileSystemProvider('memory', provider, {
      isReadonly: true,
    });
    const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('memory:/a.slk'));
    await hovers(document, '"jobs"', /17,476\.37/);
    await run('slk.importJobs', vscode.Uri.parse('memory:/jobs.csv'));
    assert.match(vscode.window.activeTextEditor.document.getText(), /\{ "id": "B", "time": 6 \}/);
  });
});
