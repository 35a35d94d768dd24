import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { caveatsJson } from '../api/json';
import { describeKey } from '../grading/answer-key';
import { withLater } from '../grading/attempts';
import { type Grades, grade, rightAnswers } from '../grading/grade';
import {
  bestHandedIn,
  costFields,
  describeRewording,
  gapOf,
  rowOf,
  SELF_REPORTED,
  savedAtOf,
  writeGradesCsv,
  type Yardstick,
} from '../grading/report';
import { type Submission, submissionsIn } from '../grading/submissions';
import { datedOf } from '../instances/catalogue';
import { isOptimal, NO_BOUNDS } from '../model/bounds';
import { caveatLines } from '../model/caveats';
import { InputError, messageOf } from '../model/input-error';
import type { Result } from '../model/objective';
import { objectiveSentence } from '../model/objective-wording';
import { scoreIfFeasible } from '../model/scored-solution';
import { counted } from '../model/wording';
import { Proof } from '../run/proof';
import { type LoadedAssignment, loadAssignment } from './assignment';
import { positiveSeconds } from './figure-flags';
import { aboutFile } from './file-errors';
import { expandPatterns, filesUnder, readBytes } from './files';
import { assertWritable, writeResults } from './output-files';
import { addTableOptions, type TableFlags } from './table-options';

const SLICE_MS = 50;

interface GradeOptions extends TableFlags {
  readonly csv?: string;
  readonly json?: boolean;
  readonly timeLimit: number;
}

export function addGrade(program: Command): void {
  addTableOptions(program.command('grade'))
    .description('score and rank the hand-ins of a class')
    .argument('<file>', 'the instance, or the lesson or web page that was handed out')
    .argument('<hand-ins...>', 'hand-ins or solution files, or folders or zips of them')
    .option('--csv <file>', 'write a row for each hand-in, best first')
    .option('--time-limit <seconds>', 'how long to try to prove the optimum', positiveSeconds, 2)
    .option('--json', 'print one JSON object')
    .action(gradeClass);
}

function submissionsAt(path: string): Submission[] {
  try {
    return submissionsIn({ path: path.replaceAll('\\', '/'), bytes: readBytes(path) });
  } catch (error) {
    return [{ path, fault: messageOf(error) }];
  }
}

async function findYardstick(
  { instance, bestKnown }: LoadedAssignment,
  grades: Grades,
  seconds: number,
): Promise<Yardstick | null> {
  if (bestKnown)
    return {
      kind: 'best known',
      vehicles: bestKnown.vehicles,
      distance: bestKnown.distance,
      dated: datedOf(bestKnown),
    };
  const [{ solution, rank }] = grades.entries;
  const start = instance && solution && rank && scoreIfFeasible(instance, solution);
  if (!start) return null;
  const loadHighs = async () => (await import('highs')).default();
  const proof = new Proof({ instance, start, known: NO_BOUNDS, judges: 'best', loadHighs });
  const deadline = performance.now() + 1000 * seconds;
  for (let isDone = false; !isDone && performance.now() < deadline; ) isDone = await proof.advance(SLICE_MS);
  const { bounds, best } = proof.findings;
  return isOptimal(bounds, best)
    ? { kind: 'optimum', vehicles: best.vehicles, distance: best.distance }
    : bestHandedIn(grades);
}

/** A student's text must not add rows to the table. */
const onOneLine = (text: string) => text.replace(/\p{Cc}+/gu, ' ');

function printTable(grades: Grades, yardstick: Yardstick | null, { instance, name = '' }: LoadedAssignment): void {
  const costText = (result?: Result) =>
    instance?.vehicleCost ? costFields(grades, result).cost?.toFixed(2) : undefined;
  const header = ['Rank', 'Name', 'Vehicles', 'Distance', 'Cost', 'Gap', 'Quiz', 'Note'];
  const rows = grades.entries.map((entry) => {
    const { rank, name, verdict, answers, notes } = entry;
    const gap = verdict?.feasible === false ? 'infeasible' : gapOf(grades, entry, yardstick);
    const quiz = answers && `${rightAnswers(entry)} of ${answers.length}`;
    const cells = [
      rank,
      name,
      verdict?.vehicles,
      verdict?.distance.toFixed(2),
      costText(verdict),
      gap,
      quiz,
      notes.join(' '),
    ];
    return cells.map((cell) => onOneLine(String(cell ?? '')));
  });
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column].length)));
  const isText = (column: number) => ['Name', 'Note'].includes(header[column]);
  const isUsed = (column: number) => rows.some((row) => row[column]);
  for (const row of [header, ...rows]) {
    const cells = row.map((cell, column) =>
      isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
    );
    console.log(
      cells
        .filter((_, column) => isUsed(column))
        .join('  ')
        .trimEnd(),
    );
  }
  if (yardstick)
    console.log(
      `\nGaps are to the ${yardstick.kind}: ${counted(yardstick.vehicles, 'vehicle')}, distance ${yardstick.distance.toFixed(2)}${costText(yardstick) ? `, cost ${costText(yardstick)}` : ''}.`,
    );
  if (yardstick?.dated) console.log(`That is the record ${yardstick.dated}.`);
  if (instance?.objective) console.log(objectiveSentence(instance));
  for (const line of caveatLines(instance ? [{ name, instance }] : [])) console.log(`\n${line}`);
  if (grades.questions.length === 0) return;
  console.log();
  for (const tally of grades.questions) {
    const { page, question, answered, right, unmarked } = tally;
    const share =
      answered > 0
        ? `${right} of ${answered} right (${Math.round((100 * right) / answered)}%)`
        : `not ${unmarked > 0 ? 'marked' : 'answered'}`;
    console.log(`Page ${page}, “${onOneLine(question)}”: ${share}`);
    if (describeRewording(tally)) console.log(`  ${describeRewording(tally)}`);
  }
  console.log(SELF_REPORTED);
  if (grades.key) console.log(onOneLine(describeKey(grades.key)));
}

async function gradeClass(path: string, given: string[], options: GradeOptions): Promise<void> {
  const assignment = loadAssignment(path, options);
  const { instance } = assignment;
  const named = await expandPatterns(given);
  const identity = (file: string) =>
    aboutFile(file, () => `${statSync(file).dev} ${statSync(file, { bigint: true }).ino}`);
  // The instance often lies in the same folder as the hand-ins.
  const seen = new Set([identity(path)]);
  const isNew = (file: string) => !seen.has(identity(file)) && Boolean(seen.add(identity(file)));
  const files = named.flatMap(filesUnder).filter(isNew);
  const isEarlierResult = (file: string) =>
    Buffer.from(readBytes(file).subarray(0, 40)).includes('rank,name,feasible,');
  const handedIn = files.filter((file) => !(file.endsWith('.csv') && isEarlierResult(file)));
  if (options.csv) assertWritable(options.csv, [path, ...handedIn]);
  const grades = grade(withLater([], handedIn.flatMap(submissionsAt)), assignment);
  if (grades.entries.length === 0) throw new InputError(`${given.join(', ')}: There is no hand-in in it.`);

  const yardstick = await findYardstick(assignment, grades, options.timeLimit);
  writeResults([options.csv, () => writeGradesCsv(grades, yardstick, instance)]);
  if (!options.json) return printTable(grades, yardstick, assignment);
  const handIns = grades.entries.map((entry) => ({
    ...rowOf(grades, entry, yardstick),
    ...costFields(grades, entry.verdict),
    answers: entry.answers,
    counts: !entry.isSuperseded,
    savedAtByStudentClock: savedAtOf(entry)?.toISOString(),
  }));
  const { lessonTitle: lesson, questions } = grades;
  console.log(
    JSON.stringify({
      instance: assignment.name,
      lesson,
      objective: grades.objective?.kind,
      vehicleCost: instance?.vehicleCost,
      gapTo: yardstick && { ...yardstick, cost: costFields(grades, yardstick).cost },
      handIns,
      questions,
      key: grades.key && describeKey(grades.key),
      note: SELF_REPORTED,
      ...(instance && caveatsJson(instance)),
    }),
  );
}
