/** Several lines or tabs, without the brackets, comments and commas of text copied from a `.slk` file. */
export function looksLikeCells(pasted: string): boolean {
  const text = pasted.trim();
  return (
    /[\t\r\n]/.test(text) &&
    /\d/.test(text) &&
    (/\S\t/.test(text) ? !/^[{["/]|,\s*$/.test(text) : !/[{}]|\/\/|,\s|,$|^\[|\]$/.test(text))
  );
}
