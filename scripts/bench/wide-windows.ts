// Prints an instance whose construction is slow: its windows are so wide that one route serves every request.
// Usage: tsx scripts/bench/wide-windows.ts [REQUESTS] > wide.txt
import { createRandom, randomIndex } from '../../src/solver/random';

const requests = Number(process.argv[2] ?? 1000);
const random = createRandom(1);
const place = () => `${randomIndex(random, 500)} ${randomIndex(random, 500)}`;

console.log(`${requests} 1000 1\n0 250 250 0 0 1000000 0 0 0`);
for (let pickup = 1; pickup < 2 * requests; pickup += 2) {
  console.log(`${pickup} ${place()} 10 0 1000000 10 0 ${pickup + 1}`);
  console.log(`${pickup + 1} ${place()} -10 0 1000000 10 ${pickup} 0`);
}
