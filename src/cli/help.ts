// What --help prints: an overview, and a page for each command.

const EXIT_STATUS = 'Exit status: 0 done, 1 bad input, 2 bad usage.';

const NEW_OUTPUT =
  '  --output FILE, -o FILE         Write to a file, which must be new unless --force is given';

const READING = `Where the file leaves a doubt:
  --sheet NAME_OR_NUMBER         The sheet of a workbook, or the list in a JSON file
  --encoding NAME                The encoding, such as windows-1250
  --separator CHAR|tab|space     The separator
  --quotes group|text            Whether quotes enclose cells
  --decimal point|comma          The decimal mark
  --dates dmy|mdy                The order of day and month
  --clock h:mm|m:ss              What 1:30 means
  --unit s|min|h                 The unit of the times, where the file names none`;

export const OVERVIEW = `Finds the cheapest job order, maintenances and due windows for machines that slow as they wear.

Usage:
  slk solve FILE [options]    Solve an instance
  slk quote FILE --time TIME  Say when one more order can be done
  slk check FILE...           Report the mistakes in instances
  slk import JOBS [options]   Make an instance from CSV, TSV, text, .xlsx or an OR-Library file
  slk fit LOG [options]       Measure the wear from a log of what ran
  slk --version

Each command has its own help, with examples: slk solve --help.

${EXIT_STATUS}
`;

export const SOLVE_HELP = `Finds the cheapest schedule of an instance.

Usage: slk solve FILE [options]

FILE may be - for standard input. Ctrl+C ends a long search, and writes the best schedule so far.
Each analysis takes at most one more time limit.

Options:
  --json, --csv, --html, --svg   The output format (default: a table)
  --run-list                     A printable page for each machine, with no costs
  --ics                          An event for each job and maintenance; needs a calendar
  --plan, --best                 With --run-list or --ics: the file's plan, or the best schedule.
                                 The default is the plan in format 3, and the best one before that
  --now MOMENT                   Keep what the plan has begun by then, such as "2027-01-12 10:00"
  --max-moves N                  Move at most N jobs of the plan
  --moves                        Add what each further move from the plan saves
  --explain                      Add why orders are late: those that cannot all be on time
  --remedies                     Add what would help: overtime, a later due date or a maintenance
  --save-plan                    Write the result into FILE as its plan, with --now if given
  --semicolons                   With --csv: semicolons and decimal commas
  --output FILE, -o FILE         Write to a file, whose ending picks the format unless a flag does
  --force                        With --output: replace even a job list or an instance
  --positions                    Add the best cost for each position of the maintenance
  --published                    With --positions: add what the article's Algorithm 1 gives
  --counts                       Add the best cost for each number of maintenances
  --what-if                      Add the best cost with one machine more, and one fewer
  --sensitivity                  Add the effect of each parameter, and the break-even
  --after N                      Force one maintenance after position N; the last means none
  --time-limit SECONDS           End a search after this time (default: 10)
  --effort N                     Search N times as much before stopping without a proof (default: 1)
  --seed N                       Let the search take other random moves (default: 0)
  --stats                        Print each stage's work, time and gains to standard error

Examples:
  slk solve week.slk
  slk solve week.slk --time-limit 60 --run-list -o run-list.html

${EXIT_STATUS}
`;

export const QUOTE_HELP = `Says when one more order can be done: without harm to any other, and at the soonest. It changes no file.

Usage: slk quote FILE --time TIME [options]

Harm is measured against the file's plan, or else against the best schedule. FILE may be - for standard input.

Options:
  --time TIME                    How long the order takes, such as 90 or "1 h 30 min"
  --family NAME                  Its family
  --setup TIME                   Its setup, where the table has none
  --release MOMENT               When it can start, such as "2027-01-13 08:00"
  --machine IDS                  The machines that may run it, with commas between them
  --now MOMENT                   Keep what the plan has begun by then
  --json                         Print the two dates for a program
  --time-limit SECONDS           End the search after this time (default: 10)

Examples:
  slk quote week.slk --time "2 h"
  slk quote week.slk --time 90 --machine "Press A,Press B" --json

${EXIT_STATUS}
`;

export const CHECK_HELP = `Reports the mistakes in instances, each with its line and column. It prints nothing for a sound file.

Usage: slk check FILE...

A FILE may be - for standard input. Warnings and hints leave the exit status at 0.

Examples:
  slk check week.slk
  slk check week.slk article.slk

${EXIT_STATUS}
`;

export const IMPORT_HELP = `Makes an instance from a list of jobs in CSV, TSV, text, JSON, .xlsx or an OR-Library file.

Usage: slk import JOBS [options]

JOBS may be - for standard input, and may be left out where --like has a recipe. A COLUMN is a name, a number or none.
ROWS is like 4,7,20-22. A TABLE is a file, FILE#SHEET, or #SHEET of the list's workbook.

Options:
${NEW_OUTPUT}
  --remember                     Store the choices in the instance, as its recipe
  --like BASE.slk                Keep this instance's machines, calendar and rates, and follow its recipe
  --keep-plan                    With --like: keep the plan, the begun jobs and what was typed by hand
  --all                          Take every column that is recognised
  --column, --id COLUMN          The processing times, and the ids
  --time FORMULA                 The time from columns, such as "ceil(Qty / [Batch size]) * 45"
  --time-on COLUMNS              A column of times for each machine; a blank means not there
  --begin, --end COLUMN          The starts and ends, in place of times
  --where CONDITION              Keep only such rows, as in "Status != Done"; may be repeated
  --due, --release COLUMN        The due dates, and when the jobs can start
  --family, --setup COLUMN       What a machine is set up for, and how long that takes
  --machine COLUMNS              The machines that a job may run on; several columns hold ticks
  --repeats alternatives|jobs    Rows with one id are one job on several machines, or separate jobs
  --weight, --rank COLUMN        A larger weight counts more; rank 1 is the most urgent
  --ranks N                      The least urgent rank, where the list may lack it
  --quantity COLUMN              The quantities; the time is then for one piece
  --each TIME                    With quantities and no times: the time of one piece, such as 45s
  --info, --ignore COLUMNS       Carry these along as text, or never use them
  --setups TABLE                 Setup times: a square, or rows of from, to and time
  --machine-table TABLE          A row for each machine, with its speed
  --join TABLE, --on A=B         Add a table's columns, matched on a shared heading or on this pair
  --machines N                   The number of machines
  --start DATE                   The calendar's start, such as "2027-01-11 06:00"
  --shifts HOURS                 Its working hours, such as "Mon-Fri 06:00-14:00, Sat 06:00-10:00"
  --header ROW|none              The header
  --skip, --keep ROWS            Rows that are no jobs, and rows that are
  --hidden skip|keep             A workbook's hidden rows (default: skip)
  --layout down|across|cells     A job in each row, in each column, or in each cell
  --instance K                   The instance of an OR-Library file, from 1

${READING}

Examples:
  slk import jobs.csv -o first.slk
  slk import jobs.csv --column 3 --like article.slk -o next.slk

${EXIT_STATUS}
`;

export const FIT_HELP = `Measures the wear from a log of what ran, and how long it took.

Usage: slk fit LOG [options]

LOG may be - for standard input. A COLUMN is a name or a number.

Options:
${NEW_OUTPUT}
  --like BASE.slk                Print this instance with the measured values; its calendar takes breaks out
  --json                         Print the figures and their intervals
  --base, --actual COLUMN        The base times, and the actual durations
  --begin, --end COLUMN          The start and end times, in place of durations
  --setup COLUMN                 The setup times, which add no wear
  --machine COLUMN               The machines
  --maintenance TEXT             What marks a maintenance's row (default: maintenance)

${READING}

Examples:
  slk fit simulated-log.csv
  slk fit simulated-log.csv --like article.slk -o measured.slk

${EXIT_STATUS}
`;
