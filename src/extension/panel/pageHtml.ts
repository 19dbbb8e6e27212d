import * as vscode from 'vscode';

export function pageOptions(root: vscode.Uri): vscode.WebviewOptions {
  return {
    enableScripts: true,
    localResourceRoots: ['dist', 'media'].map((folder) => vscode.Uri.joinPath(root, folder)),
  };
}

/** The page holds no text of the user's: that arrives by message. A URI's string form is percent-encoded. */
export function pageHtml(webview: vscode.Webview, root: vscode.Uri, document: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const asset = (path: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, path)).toString();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Schedule</title>
<link rel="stylesheet" href="${asset('media/panel.css')}">
</head>
<body data-uri="${document.toString()}"><script nonce="${nonce}" src="${asset('dist/webview.js')}"></script></body>
</html>`;
}

/** An exported page or picture, shown on white as it would print. No script runs in it. */
export function previewHtml(content: string): string {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  const page = content.replace(/^<(?:\?xml|!doctype)[^>]*>/i, '');
  return `<!doctype html>${policy}<style>html { background: white }</style>${page}`;
}
