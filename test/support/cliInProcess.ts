import { runCommandLine } from '../../src/cli/commandLine';

/**
 * As `slk`, from the source and with no process of its own, whose start outlasts a small solve. It is for long lists of
 * cases. It borrows this process's folder and streams, so calls must not overlap, and there is no standard input.
 */
export async function slkInProcess(args, { cwd }) {
  const printed = { stdout: '', stderr: '' };
  const { isTTY } = process.stderr;
  const before = process.cwd();
  for (const name of Object.keys(printed)) process[name].write = (text) => ((printed[name] += text), true);
  process.stderr.isTTY = false;
  process.chdir(cwd);
  try {
    const status = await runCommandLine(args);
    return { status, ...printed };
  } finally {
    process.chdir(before);
    process.stderr.isTTY = isTTY;
    for (const name of Object.keys(printed)) delete process[name].write;
  }
}
