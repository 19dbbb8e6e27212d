// The words that headings and labels are made of. `*` stands for any letters, and `_` for a space or none.

/** Lower case, without accents or punctuation, and with `camelCase` taken apart. */
export function simplify(text: string): string {
  return (
    fold(text.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
      .replace(/[^\p{L}\p{N}∑]+/gu, ' ')
      .trim() || text.replace(/[^#]/g, '').slice(0, 1)
  );
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function alternatives(list: string): string {
  return `(?:${fold(list)
    .trim()
    .replaceAll('*', '\\p{L}*')
    .replaceAll('_', ' ?')
    .replace(/\s+(?!\?)/g, '|')})`;
}
const within = (list: string): RegExp => new RegExp(`(?:^| )${alternatives(list)}(?= |$)`, 'u');
const exactly = (list: string): RegExp => new RegExp(`^${alternatives(list)}$`, 'u');

/** These name the processing time by themselves. */
export const DURATION =
  exactly(`p p_j p_i pt t_j t_i a_j a_i proc processing dur duration durations dauer durée durées duración
  durata duração duur varighet varaktighet varighed kesto időtartam trvání süre süresi длительность продолжительность
  διάρκεια effort aufwand bz te 工数 工时`);

/** A word for time, which may end a compound. Its stem is the first group. */
export const TIME_WORD = new RegExp(
  `^(\\p{L}*?)${alternatives(`time times tiempos duration durations dauer zeit zeiten durée temps duración tiempo durata tempo tempi duração
    duur tijd czas čas doba trvání tid aika idő timp süre süresi время χρόνος 時間 时间 시간 hours minutes seconds stunden
    minuten`)}$`,
  'u',
);

/** Beside a word for time, these leave it the processing time. */
export const OF_THE_WORK =
  exactly(`proc process processing run running machine machining mach operation op job task order work
  working production prod manufacturing cycle takt execution exec service burst cpu standard std plan planned est estimated
  expected actual base basic normal nominal total net required needed taken to complete finish labor labour print printing cut cutting milling turning drilling
  grinding welding sawing painting pressing press moulding molding packing assembly build fräs dreh montage unit piece pc pcs
  part item each per of the in p pt
  bearbeitungs lauf fertigungs maschinen arbeits prozess stück stk zyklus vorgabe soll ist produktions gesamt auftrags pro je
  de d du traitement fabrication opératoire usinage travail par pièce proceso procesamiento ejecución ciclo por pieza di
  lavorazione processamento produção bewerkings productie cyclus obróbki wykonania zpracování operations kör обработки
  выполнения işlem 加工 作業 作业 処理 所要 작업 가공`);

/** Alone, these may be the processing time. */
export const WORK = exactly('t work workload load arbeit charge travail trabajo lavoro trabalho werk');

export const PER_PIECE =
  within(`(?:per|pro|je|par|por|al)_(?:\\d+_)?(?:unit|piece|pieces|pc|pcs|part|item|stück|stk|pièce|pieza|unidad|pezzo|stuk)
  (?:h|hours|min|minutes|s|sec|seconds|time)_(?:unit|part|item) each cycle* takt* zyklus* stückzeit unit_time piece_time unitaire unitario ciclo pc pcs stk stück piece te`);

/** In order: "due time" is a due date, and "setup time" is no processing time. */
export const BEFORE_TIME = {
  due: [
    exactly('d d_j d_i dd'),
    within(`due* deadline* deliver* dispatch* ship* promise* need*_by need*_date requ*_by req*_date fertigstellung* finish_by complete_by target_date
      *termin termín* fällig* lieferdatum liefertag lieferung *frist échéance délai livraison vencimiento entrega plazo prazo plazos
      fecha_límite scadenza consegna lever* határidő eräpäivä toimitus* teslim* срок* *納期* *交期* *交货* *납기*`),
  ],
  priority: [within('prio* urgen* dringlich* приоритет öncelik *優先* *优先*')],
  rank: [within('rank* rang rango')],
  weight: [
    exactly('w w_j w_i wt'),
    within(
      'weight weights weighting importance penalty gewicht* poids pondération peso waga váha vikt 重み 权重',
    ),
    /^(?:tardiness|earliness|late\w*|delay) .*(?:cost|rate)\b/,
  ],
  other: [
    exactly('r r_j r_i op period day tag jour día giorno dag kw month monat year jahr *yy* jjjj* jjmm*'),
    within(`week wk woche semaine semana release* ready arriv* set_up* changeover wait* queue lead idle flow slack *limit* window *fenster zone stamp timestamp uhrzeit created
      updated turnaround buffer earliness tardiness lateness rüst* ruest* warte* liege* durchlauf* puffer* réglage préparation
      preparación cost costs kosten price preis prix precio prezzo cena revenue value wert sales overtime downtime uptime
      lifetime percent temperature width height diameter thickness speed age zip phone`),
  ],
  begin: [
    exactly('from von ab'),
    within('start* begin* began anfang* début inicio inizio начало 開始* 开始*'),
  ],
  end: [
    exactly('to bis'),
    within(
      'end ends ended ende endtime endzeit einde eind* finish* stop* complet* until fin fine fim koniec slut конец окончание 終了* 结束*',
    ),
  ],
} as const;

/** These have a word for delivery in them, and are no due dates. */
export const NOT_DUE = within('weight cost* price address method starttermin anfangstermin');

/** Beside these, a weight is what the goods weigh. A lone t may stand for tardiness. */
export const MASS =
  within(`kg kgs kilo* gram* ton tons tonne* tonelada* tonnellat* lb lbs pound* oz кг 公斤 吨
  net gross netto brutto brut neto bruto líquido`);

/** For each hour, these are neither a time nor a rate of work. */
export const MONEY = within('cost costs kosten price wage wages eur usd gbp chf');

export const QUANTITY =
  within(`qty qnty quantit* *menge anzahl *stückzahl stück stk pcs pieces units count amount ordered demand bestellt bedarf batch_size lot_size
  losgröße cantidad* piezas unidades pezzi qta qté aantal antal ilość množství počet määrä adet miktar количество кол_во *数量* 수량`);

/** In order, for a heading with no word for time. */
export const AFTER_TIME = {
  machine: [
    within(`machine machines *maschine máquina macchina maszyna stroj maskin kone resource* ressource* work_cent* workstation station anlage
      arbeitsplatz equipment станок makine 機械 设备 設備 机器`),
    exactly('line press linie mc'),
  ],
  unit: [exactly('unit uom time_unit einheit *einheit eh me unité unidad unità eenheid enhet jednostka')],
  other: [within('date datum fecha data дата')],
  index: [
    exactly('# no nr n num number index idx row pos position seq sequence lfd_nr lp unnamed_0 level wbs'),
  ],
  id: [
    exactly('j wo po so mo'),
    /^[wpsm]o ?(?:number|num|no|nr)$/,
    within(`id job jobs jobid jobname jobno task tasks taskid name order* item part product operation code ref* label ticket lot batch
      serial *auftrag* aufgabe teil artikel* bezeichnung tâche travail commande nom pièce trabajo tarea pedido nombre lavoro
      commessa ordine nome tarefa trabalho taak opdracht naam zadanie zlecenie nazwa jobb zakázka заказ`),
  ],
} as const;

/** Of the headings for ids, these name a thing that several orders may share. */
export const PRODUCT = within(
  'product item part artikel* teil pièce bezeichnung name nom nombre nome naam nazwa',
);
export const ORDER = within(
  'order* job task wo po so mo *auftrag* commande pedido commessa ordine opdracht zlecenie zakázka заказ',
);

export const RELEASE =
  within(`release* ready arriv* earliest_start not_before available_from material_date freigabe* frühester_start
  verfügbar_ab disponib* liberación liberação *到达* *着手可能*`);
export const SETUP = within(
  'set_up* changeover change_over rüst* ruest* umrüst* réglage préparation preparación preparação attrezzaggio omstel* *段取* *换型*',
);
export const FAMILY = within(
  'family *familie famille familia famiglia rodzina set_up_group set_up_class rüstgruppe',
);
/** Beside these, a lone w is a width. */
export const DIMENSION = exactly('l h b l_j l_i h_j h_i b_j b_i length height depth thickness');

export const STATUS = within(
  '*status state statut état estado estatus stato situação situacao zustand stan stav durum állapot tila статус состояние *状态* *状態* *상태*',
);
/** Of an order that needs no more work. */
export const FINISHED =
  within(`complete completed done finished closed cancel* shipped delivered invoiced void* rejected teco erledigt fertig abgeschlossen
  storniert geliefert terminé* clôturé* annulé* livré* soldé* terminad* cerrad* completad* finalizad* entregad* anulad* concluíd* encerrad*
  fechad* completat* chius* annullat* gereed afgerond voltooid geannuleerd zakończon* anulowan* dokončen* tamamlandı iptal
  завершен* выполнен* отменен* 已完* 完成 完了 已取消 완료`);
export const NOT_YET = within('not non no nicht não nie niet part* teil* parcial* to be pending awaiting');
export const YES = exactly('1 x y yes true ja j oui sí sim tak ano evet да ok ✓ ✔ 是');
export const NO = exactly('0 n no false nein non não nie ne hayır нет 否');
export const DONE =
  within(`done completed produced made finished confirmed good gutmenge istmenge fertig* gefertigt produziert *rückgemeldet*
  réalisé* produit* producid* produzid* realizad* prodott* geproduceerd wykonan* *完成* *完工*`);

/** The two ends of a setup. */
export const FROM = within('from prev* before von de da desde van z old');
export const TO = within('to next after nach vers à a para hacia naar do na new');

/** In order: a "wear rate" is no wear. */
export const MACHINE_FACTS = {
  deterioration: within('deterioration degradation wear_rate'),
  speed: within(
    'speed efficiency performance geschwindigkeit leistung* vitesse velocidad* velocità snelheid prędkość *速度*',
  ),
  wear: within('wear verschleiß verschleiss usure desgaste'),
  freeAt: within('free_at free_from available_at available_from frei_ab'),
  family: FAMILY,
  shifts: within('shifts working_hours schichten'),
};

/** Text about a job, which does not name it. */
export const REMARK =
  within(`note notes comment* remark* status customer* client* kunde* bemerkung* notiz kommentar address material
  colour color operator`);

const TOTAL_WORDS = `total totals totale totali totaal totalt totaux sub_total* subtotaal sum sums summe *summe gesamt* insgesamt ergebnis
  somme sous_total suma soma somma razem łącznie summa delsumma celkem součet yhteensä összesen toplam итого итог всего σύνολο σ ∑
  *合計 *合计 *小計 *小计 *总计 합계 소계`;
export const TOTAL = within(TOTAL_WORDS);
export const ONLY_TOTAL = new RegExp(`^(?:grand )?${alternatives(TOTAL_WORDS)}$`, 'u');

const STATISTIC_WORDS = `average avg mean median count number_of min max minimum maximum longest shortest mittelwert durchschnitt anzahl moyenne promedio
  media gemiddelde średnia průměr среднее 平均`;
export const STATISTIC = within(STATISTIC_WORDS);

export const RANK_WORDS = [
  exactly('high h a hoch haute élevée alta alto hoog wysoki hög высокий 高'),
  exactly('medium med m b normal mittel moyenne normale media medio gemiddeld średni средний 中'),
  exactly('low l c niedrig gering basse faible baja bajo bassa baixa laag niski låg низкий 低'),
];
export const MOST_URGENT = exactly('urgent critical rush highest very_high dringend eilig urgente');

/** A quick test of text as it is written, which spares most labels the work of `simplify`. */
export const MAY_BE_SUMMARY = new RegExp(
  `\\P{ASCII}|${`${TOTAL_WORDS} ${STATISTIC_WORDS}`
    .replace(/[*]|\w+_/g, '')
    .split(/\s+/)
    .map(fold)
    .join('|')}`,
  'iu',
);
