import type { Instance, Stop } from './instance';

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

/** True when costs come from a matrix that moving a stop would not change. */
export function hasFixedMatrices({ matrices, speed }: Instance): boolean {
  return matrices !== undefined && speed === undefined;
}

/**
 * Recomputes the matrices of an instance that has a speed; any other is returned as it is.
 * Geographic coordinates give great-circle kilometres and minutes.
 */
export function withTravel(instance: Instance): Instance {
  const { stops, speed, coordinates } = instance;
  if (speed === undefined) return instance;
  const isGeographic = coordinates === 'geographic';
  const points = stops.map(isGeographic ? onUnitSphere : ({ x, y }) => ({ x, y, z: 0 }));
  const size = stops.length;
  const distance = new Float64Array(size * size);
  for (const [from, a] of points.entries()) {
    for (let to = 0; to < size; to++) {
      const b = points[to];
      const chord = Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z));
      distance[from * size + to] = isGeographic ? 2 * EARTH_RADIUS_KM * arcsine(Math.min(1, chord / 2)) : chord;
    }
  }
  const timePerUnit = (isGeographic ? 60 : 1) / speed;
  return {
    ...instance,
    matrices: { distance, time: timePerUnit === 1 ? distance : distance.map((leg) => leg * timePerUnit) },
  };
}

function onUnitSphere({ x, y }: Stop) {
  const cosine = (degrees: number) => sine(90 - Math.abs(degrees));
  return { x: cosine(y) * cosine(x), y: cosine(y) * sine(x), z: sine(y) };
}

// Engines differ in the last digit of Math.sin and Math.asin, and a run would differ with them.
// These series need only arithmetic and square roots, which are exact everywhere.

function sine(degrees: number): number {
  const angle = degrees * RADIANS;
  let sum = 0;
  for (let power = 1, term = angle; power < 32; power += 2) {
    sum += term;
    term *= (-angle * angle) / ((power + 1) * (power + 2));
  }
  return sum;
}

function arcsine(value: number): number {
  if (value > 0.5) return Math.PI / 2 - 2 * arcsine(Math.sqrt((1 - value) / 2));
  let sum = 0;
  for (let power = 1, term = value; sum + term !== sum && power < 64; power += 2) {
    sum += term;
    term *= (value * value * power * power) / ((power + 1) * (power + 2));
  }
  return sum;
}
