import { transfer } from 'comlink';
import type { Project } from '../documents/project-file';
import { readProject, writeProject } from '../documents/project-file';
import { choiceOptions, choicesFor } from '../documents/table-choices';
import { readInstance } from '../formats';
import type { InstanceReading, Progress } from '../formats/common/reading';
import { matricesIn, placesIn } from '../formats/companions';
import { bytesOf, type DroppedFile, type SortedFile, sortOut, withPlacesFound } from '../formats/dropped-files';
import { writeJson } from '../formats/instance/json';
import { readSolomon } from '../formats/instance/solomon';
import type { TableOptions } from '../formats/table/options';
import { parseTable, type Table } from '../formats/table/parse';
import { readingFrom, readTable } from '../formats/table/read-table';
import { generateInstance, pairSolomon } from '../instances/generator';
import type { PairingOptions } from '../instances/generator/options';
import type { Instance } from '../model/instance';

export type ReaderApi = ReturnType<typeof createReaderApi>;

/** Matrices are handed over, not copied: they may take hundreds of megabytes. */
function handOver<Answer>(answer: Answer, { instance }: InstanceReading): Answer {
  return transfer(answer, [...new Set(Object.values(instance.matrices ?? {}).map(({ buffer }) => buffer))]);
}

const handOverReading = (reading: InstanceReading) => handOver(reading, reading);

interface TableFiles {
  readonly file: DroppedFile;
  readonly places?: DroppedFile;
  readonly matrices?: readonly DroppedFile[];
}

const parsePlaces = async ({ path, blob }: DroppedFile) => placesIn({ path, bytes: await bytesOf(blob) });

async function matricesOf(files: readonly DroppedFile[] = []) {
  return (
    await Promise.all(files.map(async ({ path, blob }) => matricesIn({ path, bytes: await bytesOf(blob) })))
  ).flat();
}

/** All that reads, makes or writes an instance and could hold up the page. */
export function createReaderApi(onProgress: Progress) {
  return {
    async sortOut(files: readonly DroppedFile[]): Promise<readonly SortedFile[]> {
      const sorted = [];
      for (const file of files) {
        onProgress(sorted.length / files.length);
        sorted.push(await sortOut(file));
      }
      return withPlacesFound(sorted.flat());
    },
    read: async (blob: Blob) => handOverReading(readInstance(await bytesOf(blob), { onProgress })),
    /** Gives an instance or questions, with the cells for the preview. `stored` holds the choices of earlier previews. */
    async openTable(files: TableFiles, stored: string | null, mustPreview: boolean) {
      const table = parseTable(await bytesOf(files.file.blob));
      const places = files.places && (await parsePlaces(files.places));
      const recalled = choicesFor(stored, table.names);
      // What was typed for another day's table is confirmed first.
      const asking = mustPreview || Object.values(recalled?.answers ?? {}).some(Boolean) ? 'always' : 'doubts';
      const options = { ...choiceOptions(recalled), places, matrices: await matricesOf(files.matrices) };
      const outcome = readTable(table, options, asking);
      const answer = { table, places, outcome };
      return 'reading' in outcome ? handOver(answer, outcome.reading) : answer;
    },
    /** With the answers from its preview. */
    async readAnswered(table: Table, options: TableOptions, matrixFiles?: readonly DroppedFile[]) {
      const matrices = await matricesOf(matrixFiles);
      return handOverReading(readingFrom(readTable(table, { ...options, matrices })));
    },
    parsePlaces,
    generate: generateInstance,
    async pair(blob: Blob, options: PairingOptions) {
      const { vrptw, warnings } = readSolomon(await bytesOf(blob));
      return { ...pairSolomon(vrptw, options), warnings };
    },
    writeJson: (instance: Instance, name: string) => new Blob([writeJson(instance, name)]),
    readProject: async (blob: Blob) => readProject(await bytesOf(blob)),
    writeProject: (project: Project) => new Blob([writeProject(project)]),
  };
}
