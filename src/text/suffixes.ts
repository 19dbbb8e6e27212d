/** Makes ids unique by numbering them: `bolt-2`, `bolt-3` and so on. */
export class Suffixes {
  /** Where each id's numbering stands, so that a thousand repeats do not each count up from 2. */
  private readonly last = new Map<string, number>();

  constructor(private readonly isTaken: (id: string) => boolean) {}

  next(id: string): string {
    let suffix = (this.last.get(id) ?? 1) + 1;
    while (this.isTaken(`${id}-${suffix}`)) suffix++;
    this.last.set(id, suffix);
    return `${id}-${suffix}`;
  }
}
