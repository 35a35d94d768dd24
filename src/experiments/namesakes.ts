// Two files may have one name, and one instance two names. Only the content says which is which.
import { bareIdOf } from '../instances/fingerprint';
import { type Instance, type NamedInstance, requestsOf } from '../model/instance';
import { withObjective } from '../model/objective';
import { objectivePhrase } from '../model/objective-wording';
import { counted } from '../model/wording';

const ids = new WeakMap<Instance, string>();

export function contentIdOf(instance: Instance): string {
  const id = ids.get(instance) ?? bareIdOf({ name: '', instance });
  ids.set(instance, id);
  return id;
}

/** Four characters that stand for the content of these instances. */
export function markOf(subjects: readonly NamedInstance[]): string {
  const text = subjects.map(({ instance }) => contentIdOf(instance)).join();
  const hash = [...text].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 36 ** 4, 0);
  return `#${hash.toString(36).padStart(4, '0')}`;
}

const differsOnlyInObjective = (a: Instance, b: Instance) =>
  objectivePhrase(a) !== objectivePhrase(b) &&
  contentIdOf(withObjective(a, 'vehicles')) === contentIdOf(withObjective(b, 'vehicles'));

/**
 * Different instances of one name become “orders (20 requests)” or, if that is not enough, “orders #k3f2”. One instance
 * under two objectives becomes “orders (least distance)”.
 */
export function toldApart<T extends NamedInstance>(subjects: readonly T[]): T[] {
  const sizeOf = ({ instance }: T) => requestsOf(instance).length;
  return subjects.map((own) => {
    const namesakes = subjects.filter(
      (other) => other !== own && other.name === own.name && contentIdOf(other.instance) !== contentIdOf(own.instance),
    );
    if (namesakes.length === 0) return own;
    const others = namesakes.filter((other) => !differsOnlyInObjective(other.instance, own.instance));
    const name = others.length < namesakes.length ? `${own.name} (${objectivePhrase(own.instance)})` : own.name;
    if (others.length === 0) return { ...own, name };
    const isSizeEnough = others.every((other) => sizeOf(other) !== sizeOf(own));
    return { ...own, name: `${name} ${isSizeEnough ? `(${counted(sizeOf(own), 'request')})` : markOf([own])}` };
  });
}
