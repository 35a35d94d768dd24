import { transfer } from 'comlink';
import { readInstance } from '../formats';
import { bytesOf, type HeapFile, type SortedFile, sortOut } from '../formats/heap';
import { writeJson } from '../formats/json';
import type { InstanceReading, Progress } from '../formats/reading';
import { readSolomon } from '../formats/solomon';
import { surveyTable, type TableOptions } from '../formats/table';
import { parseTable } from '../formats/table/parse';
import { generateInstance, pairSolomon } from '../instances/generator';
import type { PairingOptions } from '../instances/generator/options';
import type { Instance } from '../model/instance';
import { type Project, readProject, writeProject } from '../run/saved-work';

export type ReaderApi = ReturnType<typeof createReaderApi>;

/** Matrices are handed over, not copied: they may take hundreds of megabytes. */
function handOver(reading: InstanceReading): InstanceReading {
  const matrices = Object.values(reading.instance.matrices ?? {});
  return transfer(reading, [...new Set(matrices.map(({ buffer }) => buffer))]);
}

/** All that reads, makes or writes an instance and could hold up the page. */
export function createReaderApi(onProgress: Progress) {
  return {
    async sortOut(files: readonly HeapFile[]): Promise<SortedFile[]> {
      const sorted = [];
      for (const file of files) {
        onProgress(sorted.length / files.length);
        sorted.push(await sortOut(file));
      }
      return sorted.flat();
    },
    read: async (blob: Blob, options: TableOptions = {}) =>
      handOver(readInstance(await bytesOf(blob), { ...options, onProgress })),
    async parseTable(blob: Blob) {
      const table = parseTable(await bytesOf(blob));
      return { table, survey: surveyTable(table) };
    },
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
