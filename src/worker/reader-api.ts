import { transfer } from 'comlink';
import type { Project } from '../documents/project-file';
import { readProject, writeProject } from '../documents/project-file';
import { readInstance } from '../formats';
import type { InstanceReading, Progress } from '../formats/common/reading';
import { matricesIn, placesIn } from '../formats/companions';
import { bytesOf, type DroppedFile, type SortedFile, sortOut, withPlacesFound } from '../formats/dropped-files';
import { writeJson } from '../formats/instance/json';
import { readSolomon } from '../formats/instance/solomon';
import type { TableOptions } from '../formats/table/options';
import { parseTable } from '../formats/table/parse';
import { surveyTable } from '../formats/table/survey';
import { generateInstance, pairSolomon } from '../instances/generator';
import type { PairingOptions } from '../instances/generator/options';
import type { Instance } from '../model/instance';

export type ReaderApi = ReturnType<typeof createReaderApi>;

/** Matrices are handed over, not copied: they may take hundreds of megabytes. */
function handOver(reading: InstanceReading): InstanceReading {
  const matrices = Object.values(reading.instance.matrices ?? {});
  return transfer(reading, [...new Set(matrices.map(({ buffer }) => buffer))]);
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
    async read(blob: Blob, options: TableOptions = {}, matrixFiles: readonly DroppedFile[] = []) {
      const unpacked = matrixFiles.map(async ({ path, blob }) => matricesIn({ path, bytes: await bytesOf(blob) }));
      const matrices = (await Promise.all(unpacked)).flat();
      return handOver(readInstance(await bytesOf(blob), { ...options, matrices, onProgress }));
    },
    parseTable: async (blob: Blob) => parseTable(await bytesOf(blob)),
    parsePlaces: async ({ path, blob }: DroppedFile) => placesIn({ path, bytes: await bytesOf(blob) }),
    surveyTable,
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
