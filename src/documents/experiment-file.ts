// An experiment as a file. It holds its instances, so that it runs anywhere with no other file.

import * as v from 'valibot';
import { checkedAxes, type Definition, KINDS, MOST_SEEDS, parseAxis } from '../experiments/definition';
import { toldApart } from '../experiments/namesakes';
import { assertKnownVersion, checkedShape, wholeNumber } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import { instanceFromJson, instanceToJson } from '../formats/instance/json';
import { decodeHead, decodeText, parseJson } from '../formats/text/decode';
import { InputError } from '../model/input-error';
import { withoutOtherColumns } from '../model/leave-out';
import { assertServable } from '../model/servability';
import { settingSchema, settingsSchema } from '../run/script-json';
import { changedKeys, checkedSettings, storedSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';

const FORMAT = 'pdptw-lab-experiment';

const header = v.object({ format: v.literal(FORMAT), version: wholeNumber });
const schema = v.object({
  kind: v.picklist(KINDS),
  algorithm: v.string(),
  settings: settingsSchema,
  seeds: v.pipe(wholeNumber, v.minValue(1), v.maxValue(MOST_SEEDS)),
  looks: v.optional(v.pipe(wholeNumber, v.minValue(1))),
  earlierSeeds: v.optional(v.pipe(wholeNumber, v.minValue(1))),
  axes: v.optional(v.array(v.object({ key: v.string(), values: v.array(settingSchema) })), []),
  parts: v.optional(v.array(v.object({ label: v.string(), settings: settingsSchema })), []),
  instances: v.pipe(v.array(v.unknown()), v.minLength(1)),
});

export function definitionToJson({ instances, ...design }: Definition) {
  const stored = { ...design, settings: storedSettings(algorithmById(design.algorithm), design.settings) };
  return {
    format: FORMAT,
    version: versionFor({ stored, instances }),
    ...stored,
    instances: instances.map(({ name, instance }) => instanceToJson(instance, name)),
  };
}

/** Throws an `InputError` unless every run of the result is safe to start. */
export function definitionFromJson(json: unknown): Definition {
  assertKnownVersion(checkedShape(header, json, 'The experiment'), LATEST_VERSION, 'This experiment');
  const given = checkedShape(schema, json, 'The experiment');
  if ((given.kind !== 'sweep' && given.axes.length > 0) || (given.kind !== 'ablation' && given.parts.length > 0))
    throw new InputError('Only a sweep has axes, and only an ablation has parts.');
  const algorithm = algorithmById(given.algorithm);
  const settings = checkedSettings(algorithm, given.settings);
  return {
    ...given,
    settings,
    axes: checkedAxes(given.axes.map(({ key, values }) => parseAxis(algorithm, key, values.join(';')))),
    parts: given.parts.map((part) => {
      const whole = checkedSettings(algorithm, part.settings, settings);
      return { ...part, settings: Object.fromEntries(changedKeys(settings, whole).map((key) => [key, whole[key]])) };
    }),
    instances: toldApart(
      given.instances.map((each, index) => {
        const { name = `instance ${index + 1}`, instance } = instanceFromJson(each);
        assertServable(instance);
        return { name, instance };
      }),
    ),
  };
}

/** The design is indented, to be read and edited; each instance takes one line. */
export function writeDefinition(definition: Definition): string {
  const shared = definition.instances.map(({ name, instance }) => ({ name, instance: withoutOtherColumns(instance) }));
  const { instances, ...design } = definitionToJson({ ...definition, instances: shared });
  const lines = instances.map((instance) => `    ${JSON.stringify(instance)}`).join(',\n');
  return `${JSON.stringify(design, null, 2).slice(0, -2)},\n  "instances": [\n${lines}\n  ]\n}\n`;
}

export function isDefinitionFile(bytes: Uint8Array): boolean {
  const head = decodeHead(bytes);
  return /^\s*\{/.test(head) && head.includes(`"${FORMAT}"`);
}

export const readDefinition = (bytes: Uint8Array): Definition => definitionFromJson(parseJson(decodeText(bytes)));
