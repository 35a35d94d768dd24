import { changedKeys, parametersOf } from '../../run/settings';
import type { Algorithm } from '../../solver/algorithm';
import type { Settings } from '../../solver/parameters';

/** One field, or a group of them that folds away. */
interface Section {
  readonly group?: string;
  readonly keys: string[];
}

/** What a form shows, in order. The field that was `edited` last stays, lest it vanish under the pointer. */
export function formLayout(algorithm: Algorithm, settings: Settings, edited?: string): Section[] {
  // Against the nearest preset, since a value that is usual in one may be a surprise in another.
  const [unusual] = Object.values(algorithm.presets)
    .map((preset) => changedKeys(settings, preset.settings))
    .sort((a, b) => a.length - b.length);
  const parameters = parametersOf(algorithm);
  const own = Object.keys(algorithm.parameters);
  // The seed and the time limit go before the groups at the end.
  const lead = own.slice(0, own.findLastIndex((key) => !parameters[key].group) + 1);
  const common = Object.keys(parameters).slice(own.length);
  const sections: Section[] = [];
  for (const key of new Set([...lead, ...common, ...own])) {
    const { group, isAdvanced, onlyWith } = parameters[key];
    if (isAdvanced && !unusual.includes(key) && key !== edited) continue;
    if (onlyWith && settings[onlyWith.choice] !== onlyWith.option) continue;
    const section = group && sections.find((each) => each.group === group);
    if (section) section.keys.push(key);
    else sections.push({ group, keys: [key] });
  }
  return sections;
}
