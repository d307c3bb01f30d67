// The graph as a tree growing from left to right, with edges shaded by their coefficient of tail dependence η.
const ETA_CLASSES = [
  {from: 0, name: 'η below 0.7', colour: '#b4c9dc', width: 1.5},
  {from: 0.7, name: '0.7 to 0.8', colour: '#7fb0d6', width: 2},
  {from: 0.8, name: '0.8 to 0.9', colour: '#4189c0', width: 3},
  {from: 0.9, name: '0.9 to 0.97', colour: '#175c9e', width: 4},
  {from: 0.97, name: '0.97 to 1', colour: '#0a2a55', width: 5.5},
];

// Gives each station a column, its distance from the first of its part, and a row midway between its children's.
function networkLayout({stations, cliques}) {
  const neighbours = new Map(stations.map(name => [name, []]));
  cliques.forEach(clique => clique.forEach(name => neighbours.get(name).push(...clique)));
  const places = new Map();
  let rows = 0;
  const place = (name, column) => {
    const children = distinct(neighbours.get(name)).filter(other => other !== name && !places.has(other));
    [name, ...children].forEach(other => places.set(other, null));
    const below = children.map(child => place(child, column + 1));
    const row = below.length ? (below[0] + below[below.length - 1]) / 2 : rows++;
    places.set(name, [column, row]);
    return row;
  };
  stations.forEach(name => places.has(name) || place(name, 0));
  return {places, rows, columns: Math.max(...[...places.values()].map(([column]) => column))};
}

// Stations of one clique share a column, so the edges between them bow out to stay apart.
function edgePath([x0, y0], [x1, y1], rows) {
  const bow = x0 === x1 ? 0.08 + 0.4 * Math.abs(y1 - y0) / rows : 0;
  const steps = bow ? 16 : 2;
  return Array.from({length: steps + 1}, (_, k) => k / steps).map(t => [x0 + t * (x1 - x0) - 4 * bow * t * (1 - t), y0 + t * (y1 - y0)]);
}

plots['network'] = () => {
  const model = models[0];
  const {places, rows, columns} = networkLayout(model);
  const crowded = model.stations.length > 60;
  const edges = model.limitSets
    .filter(({pair}) => model.cliques.some(clique => pair.every(name => clique.includes(name))))
    .map(({pair, x, y}) => ({
      pair,
      eta: Math.max(...zip(x, y).map(point => Math.min(...point))),
      path: edgePath(places.get(pair[0]), places.get(pair[1]), rows),
    }));
  const lines = ETA_CLASSES.map(({from, name, colour, width}, k) => line(
    name,
    edges.filter(({eta}) => eta >= from && !(eta >= ETA_CLASSES[k + 1]?.from)).flatMap(({path}) => [...path, [null, null]]),
    colour,
    {width: crowded ? width / 2 : width}));
  const middles = edges.map(({pair, eta, path}) => ({value: path[path.length >> 1], eta, tip: `${pair.join(' and ')}: η = ${eta.toFixed(3)}`}));
  const nodes = [...places].map(([name, value]) => {
    const queried = report.queried.includes(name);
    return {value, tip: name, itemStyle: {color: queried ? AMBER : '#fff'}, label: {show: queried || model.stations.length <= 400, fontWeight: queried ? 'bold' : 'normal'}};
  });
  const halo = {color: INK, textBorderColor: '#fff', textBorderWidth: 3};
  return {
    height: Math.min(1400, 120 + rows * (crowded ? 14 : rows > 6 ? 32 : 52)),
    grid: {left: 50, right: 90, bottom: 10},
    x: {show: false, min: 0, max: columns},
    y: {show: false, min: -0.8, max: rows - 0.5, inverse: true},
    series: [
      ...lines,
      {
        ...dots(undefined, middles, 'transparent', 12, 1),
        large: false,
        z: 5,
        label: {show: edges.length <= 16, fontSize: 11, color: '#56626d', backgroundColor: '#fff', padding: 2, formatter: point => point.data.eta.toFixed(2)},
      },
      {
        ...dots(undefined, nodes, INK, crowded ? 6 : 13),
        large: false,
        z: 6,
        itemStyle: {borderColor: INK, borderWidth: 1.2, opacity: 1},
        label: {...halo, position: 'top', distance: crowded ? 0 : 3, fontSize: crowded ? 9 : 12, formatter: point => point.data.tip},
        labelLayout: {hideOverlap: crowded},
      },
    ],
  };
};
