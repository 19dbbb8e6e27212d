// What the text that names a row looks like, whatever its language.

/** `W-101` is `A-9`, and `All jobs` is `w w`. */
export function shapeOf(label: string): string {
  return label
    .slice(0, 200)
    .replace(/[\p{L}\p{M}]+/gu, (word) => (/^[A-Za-z]$|^[A-Z]{2,3}$/.test(word) ? 'A' : 'w'))
    .replace(/\d+/g, '9');
}

/** An id that is made by a rule, and so looks like its neighbours. */
export function isCode(label: string): boolean {
  return /^[A-Za-z]$|\d/.test(label);
}

export function wordCount(label: string): number {
  return shapeOf(label).split('w').length - 1;
}

/** `B` after `A`, or `W-102` after `W-101`. */
export function continues(label: string, previous: string): boolean {
  if (/^[A-Za-z]$/.test(label))
    return label.charCodeAt(0) === previous.charCodeAt(0) + 1 && previous.length === 1;
  const [own, before] = [label, previous].map((text) => /^(.*?)(\d{1,15})(\D*)$/.exec(text.slice(0, 200)));
  return (
    own !== null && own[1] === before?.[1] && own[3] === before[3] && Number(own[2]) === Number(before[2]) + 1
  );
}
