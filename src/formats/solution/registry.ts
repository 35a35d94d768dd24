import { bareRoutesFormat } from './bare-routes';
import type { SolutionFormat } from './format';
import { sintefFormat } from './sintef';
import { solveJsonFormat } from './solve-json';

/** The first format that finds routes in a file reads it. */
export const solutionFormats: readonly SolutionFormat[] = [solveJsonFormat, sintefFormat, bareRoutesFormat];
