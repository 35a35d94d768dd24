import { InputError } from '../../model/input-error';
import type { InstanceReading, Progress } from '../common/reading';
import type { TableOptions } from '../table/options';
import type { Recognisable } from '../text/head';

/** What a table lacks may be given here. Other formats state it all themselves. */
export interface ReadOptions extends TableOptions {
  readonly onProgress?: Progress;
}

/** A kind of instance file. To add one, write its file and list it in `registry.ts`. */
export interface InstanceFormat extends Recognisable {
  readonly id: string;
  /** As it stands in a list of the formats that are read. */
  readonly name: string;
  /** Throws an `InputError` that names the line and the cause. */
  read(bytes: Uint8Array, options: ReadOptions): InstanceReading;
}

/** The file only looked like this format, so the message goes on to list those that are read. */
export class OtherFormat extends InputError {}
