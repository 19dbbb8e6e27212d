// What column headings mean, in English and the main European languages. Accents and case are ignored.

export type Role = 'time' | 'id' | 'index' | 'due' | 'weight' | 'quantity' | 'other' | 'unknown';

const words = (list: string): string => `(?:${list.trim().split(/\s+/).join('|')})`;

const UNIT =
  words(`s ms sec secs seconds? min mins minutes? minuten minutos minuti h hr hrs hours? std stunden heures?
  horas? ore uur days? tage jours? dias giorni`);
const ONLY_UNIT = new RegExp(`^${UNIT}$`);
const TRAILING_UNIT = new RegExp(` (?:in |en |em )?${UNIT}$`);

/** In order: "due time" is a due date, and "setup time" is no processing time. */
const PATTERNS: [Role, RegExp][] = [
  [
    'due',
    new RegExp(
      `^d ?[ji]?$|^dd$|\\b${words(`due\\w* deadline\\w* delivery \\w*termin fallig\\w* liefer\\w* frist echeance delai
        livraison vencimiento entrega plazo prazo scadenza consegna lever\\w*`)}\\b`,
    ),
  ],
  [
    'weight',
    new RegExp(
      `^w ?[ji]?$|^wt$|\\b${words('weights? prio\\w* penalty earliness tardiness gewicht\\w* poids peso waga vikt')}\\b`,
    ),
  ],
  [
    'quantity',
    new RegExp(`\\b${words('qty quantity menge anzahl stuckzahl quantite cantidad quantita aantal')}\\b`),
  ],
  [
    'other',
    new RegExp(
      `^r ?[ji]?$|\\b${words(`start\\w* end endtime ende endzeit finish\\w* completion release\\w* ready arrival begin\\w* set\\s?up\\w*
        changeover wait\\w* lead idle flow slack date datum fecha data timestamp uhrzeit rust\\w* ruest\\w* warte\\w* debut fin
        inicio inizio fine reglage preparation preparacion costs? machines? maschine
        kosten price preis (?:over|down|up|life)time`)}\\b`,
    ),
  ],
  [
    'time',
    new RegExp(
      `^${words('p p\\s?[ji] pt t t\\s?[ji] a\\s?[ji] proc processing dur effort bz te')}$|\\b${words(`
        \\w*times? duration\\w* \\w*dauer \\w*zeit \\w*zeiten duree\\w* temps duracion tiempo durata tempo tempi duracao \\w*duur
        \\w*tijd czas cas doba trvani \\w*tid varighet varaktighet varighed kesto \\w*aika \\w*ido idotartam timp sure`)}\\b|^(?:время|длительность|χρονος|διαρκεια)`,
    ),
  ],
  [
    'index',
    new RegExp(`^${words('# no nr n num number index idx row pos position lfd\\snr lp unnamed\\s0')}$`),
  ],
  [
    'id',
    new RegExp(
      `^j$|\\b${words(`id jobs? jobid jobname jobno tasks? taskid name order\\w* item part product operation code ref\\w* label
        auftrag\\w* aufgabe teil artikel\\w* bezeichnung tache travail commande nom piece trabajo tarea pedido nombre
        lavoro commessa ordine nome tarefa trabalho taak opdracht naam zadanie zlecenie nazwa jobb`)}\\b`,
    ),
  ],
];

const TOTAL = new RegExp(
  `^(?:grand |sub ?)?${words(`totals? sum summe gesamt\\w* zwischensumme insgesamt somme totale totaal suma soma somma razem
    summa celkem итого average mittelwert durchschnitt moyenne promedio`)}(?: |$)`,
);

export function simplify(heading: string): string {
  return heading
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim();
}

export function roleOf(heading: string): Role {
  const name = simplify(heading.slice(0, 200).replace(/(?<=\S\s*)[([].*[)\]]/, '')).replace(
    TRAILING_UNIT,
    '',
  );
  if (name.length > 1 && isUnit(name)) return 'time';
  return PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'unknown';
}

export function isUnit(text: string): boolean {
  return ONLY_UNIT.test(simplify(text));
}

/** Whether a label begins with a word for a total, or is nothing but one. */
export function totalWordIn(label: string): 'only' | 'first' | undefined {
  const name = simplify(label);
  const word = TOTAL.exec(name)?.[0];
  return word === undefined ? undefined : word === name ? 'only' : 'first';
}
