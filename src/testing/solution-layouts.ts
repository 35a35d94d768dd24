// Writes routes as solvers do. Each layout takes lists of stop ids without the depot, and the instance.

const lines = (write) => (routes, instance) =>
  routes.map((route, index) => write(route, index + 1, instance)).join('\n');
const closed = (route) => [0, ...route, 0];
const cost = (route) => (route.length * 17.31).toFixed(2);
const time = (position) => 480 + 7 * position;
const kindOf = (id, { stops }) => stops[id].kind;
const requestOf = (id, { stops }) => (stops[id].kind === 'pickup' ? id : stops[id].partner);
const visits =
  (header, write, arrange = (rows) => rows) =>
  (routes, instance) =>
    [
      header,
      ...arrange(routes.flatMap((route, index) => route.map((id, at) => write(index + 1, at + 1, id, instance)))),
    ].join('\n');

export const SOLUTION_LAYOUTS = {
  sintef: (routes) =>
    `Instance name : a\nDate : 2003-08-06\nSolution\n${lines((route, k) => `Route ${k} : ${route.join(' ')}`)(routes)}`,
  vrplib: (routes) => `${lines((route, k) => `Route #${k}: ${route.join(' ')}`)(routes)}\nCost 1234`,
  vehicles: lines((route, k) => `Vehicle ${k - 1}: ${closed(route).join(' ')}`),
  lettered: lines((route, k) => `Truck ${'ABCDEFGHIJ'[k - 1]}: ${route.join(', ')}`),
  'short labels': lines((route, k) => `V${k} = [${route.join(',')}]`),
  'foreign labels': lines((route, k) => `Marszruta ${k}: ${closed(route).join(' ')}`),
  'no colon': lines((route, k) => `Route ${k} ${closed(route).join(' ')}`),
  'a note in the label': lines((route, k) => `Route ${k} (load ${k + 2}, cost ${cost(route)}): ${route.join(' ')}`),
  'a cost first': lines((route, k) => `Route ${k}: cost=${cost(route)} stops=[${closed(route).join(', ')}]`),
  'a cost last': lines((route, k) => `Route ${k}: ${route.join(' ')} | distance ${cost(route)}`),
  'a whole cost last': lines((route, k) => `${k} ${closed(route).join(' ')} ${100 + route.length}`),
  dashes: lines((route, k) => `Tour ${k}: ${closed(route).join('-')} (${cost(route)})`),
  'spaced dashes': lines((route) => closed(route).join(' - ')),
  arrows: lines((route, k) => `[INFO] 12:00:0${k} vehicle_${k}: ${['Depot', ...route, 'Depot'].join(' → ')}`),
  'or-tools': lines(
    (route, k) =>
      `Route for vehicle ${k - 1}:\n ${closed(route)
        .map((id, at) => `${id} Load(${at}) Time(${time(at)},${time(at + 1)})`)
        .join(' -> ')}\nDistance of the route: ${route.length}m\nLoad of the route: 3\n`,
  ),
  'notes after arrows': lines(
    (route, k) =>
      `Vehicle ${k}: ${closed(route)
        .map((id, at) => `node ${id} t=${time(at)} q=${at}`)
        .join(' -> ')}`,
  ),
  'notes in brackets': lines((route, k) => `Route ${k}: ${route.map((id, at) => `${id}(${time(at)})`).join(' ')}`),
  'ends in brackets': lines(
    (route, k, instance) => `Route ${k}: ${route.map((id) => `${id} (${kindOf(id, instance)})`).join(', ')}`,
  ),
  tuples: lines(
    (route, k) =>
      `route ${k}: [${closed(route)
        .map((id, at) => `(${id}, ${time(at)}.5)`)
        .join(', ')}]`,
  ),
  'times and loads below': lines(
    (route, k) =>
      `Route ${k}: ${closed(route).join(' ')}\n  Arrival: ${closed(route)
        .map((_, at) => time(at))
        .join(' ')}\n  Load: ${closed(route)
        .map((_, at) => at % 3)
        .join(' ')}`,
  ),
  bare: lines((route) => closed(route).join(' ')),
  'from one': lines((route) =>
    closed(route)
      .map((id) => id + 1)
      .join(' '),
  ),
  'end depot': lines((route, _, { stops }) => `Route [${[0, ...route, stops.length].join(', ')}]`),
  'numbered rows': (routes) => `routes: ${routes.length}\n${lines((route, k) => `${k}\t\t${route.join(' ')}`)(routes)}`,
  'numbered with colons': lines((route, k) => `${k - 1}: ${route.join(' ')}`),
  'counted rows': (routes) =>
    `${routes.length}\n${lines((route) => `${route.length + 2} ${closed(route).join(' ')}`)(routes)}`,
  'one tour': (routes) => `0 ${routes.map((route) => route.join(' ')).join(' 0 ')} 0`,
  wrapped: lines(
    (route, k) =>
      `Route ${k}: ${closed(route)
        .join(' ')
        .replace(/(\d+ \d+ \d+ \d+) (?=\d+ \d)/g, '$1\n   ')}`,
  ),
  markdown: (routes) =>
    `| Vehicle | Route | Distance |\n|---|---|---|\n${lines((route, k) => `| ${k} | ${closed(route).join('→')} | ${cost(route)} |`)(routes)}`,
  'a row per route': (routes) =>
    `vehicle,route,stops\n${lines((route, k) => `${k},"${closed(route).join(' ')}",${route.length}`)(routes)}`,
  python: (routes) => `Best solution: ${JSON.stringify(routes.map(closed)).replaceAll(',', ', ')}\nTime: 12 s`,
  'python dictionary': (routes) => `{${routes.map((route, k) => `${k}: [${closed(route).join(', ')}]`).join(', ')}}`,
  'lists in JSON': (routes) => JSON.stringify(routes.map(closed), null, 1),
  'vehicles in JSON': (routes) => JSON.stringify(Object.fromEntries(routes.map((route, k) => [`vehicle_${k}`, route]))),
  'records in JSON': (routes) =>
    JSON.stringify({
      result: {
        cost: 9,
        vehicles: routes.map((route, id) => ({ id, arrivals: route.map((_, at) => at + 1), path: closed(route) })),
      },
    }),
  'routes of each vehicle in JSON': (routes) =>
    JSON.stringify(
      routes.map((route, k) => ({ van: `v${k}`, capacity: 9, routes: route.map((id) => ({ id, at: { x: id } })) })),
    ),
  'nested routes in JSON': (routes) =>
    JSON.stringify({
      fleet: routes.map((route, k) => ({ id: k + 1, route: { stops: route, loads: route.map(() => 1) } })),
    }),
  'a record on each line': lines((route, k) => JSON.stringify({ vehicle: k, route: closed(route) })),
  'columns in JSON': (routes) =>
    JSON.stringify({ vehicle: { ...routes.flatMap((route, k) => route.map(() => k)) }, stop: { ...routes.flat() } }),
  vroom: (routes, instance) =>
    JSON.stringify({
      code: 0,
      routes: routes.map((route) => ({
        steps: [
          { type: 'start' },
          ...route.map((id) => ({ type: kindOf(id, instance), id, job: id, location_index: id })),
          { type: 'end' },
        ],
      })),
    }),
  lkh: (routes, { stops }) =>
    `TYPE : TOUR\nTOUR_SECTION\n${routes.flatMap((route, k) => [k ? stops.length + k : 1, ...route.map((id) => id + 1)]).join('\n')}\n-1\nEOF`,
  'a row per visit': visits('vehicle,sequence,stop', (k, at, id) => `${k},${at},${id}`),
  'visits in any order': visits(
    'Node ID;Arrival Time;Route No.;Stop No.',
    (k, at, id) => `${id};${time(at)},5;R${k};${at}`,
    (rows) => rows.toSorted(),
  ),
  'visits that count afresh': visits('step,node,load', (_, at, id) => `${at},${id},${at % 3}.0`),
  'visits under an unknown heading': visits('robot,step,node', (k, at, id) => `r${k},${at},${id}`),
  'merged vehicles from pandas': visits('vehicle,seq,stop', (k, at, id) => `${at > 1 ? 'NaN' : `${k}.0`},${at},${id}`),
  'a table for each vehicle': lines(
    (route, k) => `Vehicle ${k}\nnode,arrival\n${route.map((id, at) => `${id},${time(at)}`).join('\n')}`,
  ),
  'visits with no heading': visits('', (k, at, id) => `${k},${at},${id}`),
  'visits by request': visits(
    'driver\trequest\ttype',
    (k, _, id, instance) => `D${k}\t${requestOf(id, instance)}\t${kindOf(id, instance)}`,
  ),
  'a line per stop': lines(
    (route, k) => `Vehicle ${k}\n${route.map((id, at) => `  Stop ${id}  arrival ${time(at)}.0`).join('\n')}`,
  ),
  'signed requests': lines(
    (route, k, instance) =>
      `Route ${k}: ${route.map((id) => requestOf(id, instance) + (kindOf(id, instance) === 'pickup' ? '+' : '-')).join(' ')}`,
  ),
  'lettered requests': lines(
    (route, k, instance) =>
      `Route ${k}: ${route.map((id) => kindOf(id, instance)[0].toUpperCase() + requestOf(id, instance)).join(' -> ')}`,
  ),
};
