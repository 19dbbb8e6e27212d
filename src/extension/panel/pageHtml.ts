import * as vscode from 'vscode';

export function pageOptions(root: vscode.Uri): vscode.WebviewOptions {
  return {
    enableScripts: true,
    localResourceRoots: ['dist', 'media'].map((folder) => vscode.Uri.joinPath(root, folder)),
  };
}

function assetOf(webview: vscode.Webview, root: vscode.Uri, path: string): string {
  return webview.asWebviewUri(vscode.Uri.joinPath(root, path)).toString();
}

function framed(
  webview: vscode.Webview,
  root: vscode.Uri,
  title: string,
  bodyWith: (nonce: string) => string,
  styles = ['panel'],
): string {
  const nonce = crypto.randomUUID();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${styles.map((name) => `<link rel="stylesheet" href="${assetOf(webview, root, `media/${name}.css`)}">`).join('')}
</head>
${bodyWith(nonce)}
</html>`;
}

/** The page holds no text of the user's: that arrives by message. A URI's string form is percent-encoded. */
export function pageHtml(webview: vscode.Webview, root: vscode.Uri, document: vscode.Uri): string {
  const script = assetOf(webview, root, 'dist/webview.js');
  return framed(
    webview,
    root,
    'Schedule',
    (nonce) =>
      `<body data-uri="${document.toString()}"><script nonce="${nonce}" src="${script}"></script></body>`,
  );
}

export function importPageHtml(webview: vscode.Webview, root: vscode.Uri): string {
  const script = assetOf(webview, root, 'dist/preview.js');
  const body = (nonce: string): string => `<body><script nonce="${nonce}" src="${script}"></script></body>`;
  return framed(webview, root, 'Import', body, ['panel', 'preview']);
}

/** @param findings Markup in which the user's text is escaped. */
export function fitPageHtml(
  webview: vscode.Webview,
  root: vscode.Uri,
  findings: string,
  canApply: boolean,
): string {
  const action = canApply
    ? '<p class="apply"><button class="primary">Apply to the instance</button></p>'
    : '<p class="muted">To apply these values, open an instance and run the command again.</p>';
  const script =
    'const host = acquireVsCodeApi(); document.querySelector("button")?.addEventListener("click", () => host.postMessage("apply"));';
  return framed(
    webview,
    root,
    'Wear',
    (nonce) =>
      `<body><main class="fit">${findings}${action}</main><script nonce="${nonce}">${script}</script></body>`,
  );
}

/** An exported page or picture, shown on white as it would print. No script runs in it. */
export function previewHtml(content: string): string {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  const page = content.replace(/^<(?:\?xml|!doctype)[^>]*>/i, '');
  return `<!doctype html>${policy}<style>html { background: white }</style>${page}`;
}
