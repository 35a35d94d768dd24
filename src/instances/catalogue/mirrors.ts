import type { Benchmark } from '.';

const REPOSITORY = 'zhu-he/pdptw-data';
const COMMIT = '483aa41ac3a1874e43cfbb17379bb94df4702315';
const WITHOUT_SOLUTION = ['lc1_4_4', 'lc2_4_4'];

export function mirrorUrls({ name, size }: Benchmark, extension: 'txt' | 'sol'): string[] {
  const path = `${size}/${name}.${extension}`;
  return [
    `https://cdn.jsdelivr.net/gh/${REPOSITORY}@${COMMIT}/${path}`,
    `https://raw.githubusercontent.com/${REPOSITORY}/${COMMIT}/${path}`,
  ];
}

export const hasPublishedSolution = ({ name }: Benchmark): boolean => !WITHOUT_SOLUTION.includes(name);
