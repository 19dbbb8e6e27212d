// Shortens labels that stand side by side, and keeps the parts that tell them apart.

const WORD_REACH = 12;

/** Each label whole, or with ellipses in place of what does not fit. */
export function fitLabels(
  labels: readonly string[],
  room: number,
  widthOf: (text: string) => number,
): string[] {
  if (labels.every((label) => widthOf(label) <= room)) return [...labels];
  const spelt = labels.map((label) => [...label]);
  return labels.map((label, index) =>
    widthOf(label) <= room
      ? label
      : elide(spelt[index], forksOf(spelt[index], spelt), (text) => widthOf(text) <= room),
  );
}

/** The places at which a label first differs from each of the others, the last first. */
function forksOf(label: string[], all: string[][]): number[] {
  const forks = all.map((other) => label.findIndex((character, at) => character !== other[at]));
  return [...new Set(forks)].filter((at) => at >= 0).sort((one, other) => other - one);
}

function elide(label: string[], forks: number[], fits: (text: string) => boolean): string {
  const kept = new Set<number>();
  const text = (): string =>
    [...[...kept].sort((one, other) => one - other), label.length]
      .map((at, index, places) => (at > (places[index - 1] ?? -1) + 1 ? '…' : '') + (label[at] ?? ''))
      .join('');
  const keep = (at: number): boolean => {
    if (kept.has(at)) return true;
    return fits((kept.add(at), text())) || !kept.delete(at);
  };
  const isInWord = (at: number): boolean => /[\p{L}\p{N}\p{M}]/u.test(label[at] ?? '');

  forks.forEach(keep);
  // A whole word or number reads better than the one character of it that differs.
  for (const fork of forks) {
    for (const step of [1, -1]) {
      let at = fork + step;
      while (Math.abs(at - fork) <= WORD_REACH && isInWord(at) && keep(at)) at += step;
    }
  }
  for (let at = 0; at < label.length && keep(at); at++);
  return text();
}
