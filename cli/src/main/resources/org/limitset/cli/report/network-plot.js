// The graph, with its edges shaded by their coefficient of tail dependence η.
const ETA_CLASSES = [
  {from: 0, name: 'η below 0.7', colour: '#b4c9dc', width: 1.5},
  {from: 0.7, name: '0.7 to 0.8', colour: '#7fb0d6', width: 2},
  {from: 0.8, name: '0.8 to 0.9', colour: '#4189c0', width: 3},
  {from: 0.9, name: '0.9 to 0.97', colour: '#175c9e', width: 4},
  {from: 0.97, name: '0.97 to 1', colour: '#0a2a55', width: 5.5},
];

// Stations of one clique lie side by side, so the edges between them bow out to stay apart.
function edgePath([depth, lane], [otherDepth, otherLane]) {
  const bow = depth === otherDepth ? 0.6 - 0.9 / (1 + Math.abs(otherLane - lane)) : 0;
  const steps = bow ? 16 : 2;
  return Array.from({length: steps + 1}, (_, k) => k / steps)
    .map(t => [depth + t * (otherDepth - depth) + 4 * bow * t * (1 - t), lane + t * (otherLane - lane)]);
}

// A long network runs down the page, where names fit beside its stations; a short one runs across.
function networkFrame(places) {
  const depths = [...places.values()].map(([depth]) => depth);
  const lanes = [...places.values()].map(([, lane]) => lane);
  const along = {show: false, min: 0, max: Math.max(...depths) + 0.4};
  const across = {show: false, min: Math.min(...lanes) - 0.6, max: Math.max(...lanes) + 0.4};
  const down = along.max > 14;
  const [x, y] = down ? [across, along] : [along, across];
  const step = Math.min(down ? 16 : places.size > 16 ? 56 : 76, (down ? 1200 : 700) / (y.max - y.min));
  return {
    down,
    small: step < 24,
    named: step >= 10 && x.max - x.min < 30,
    frame: {x, y: {...y, inverse: true}, height: 60 + step * (y.max - y.min), grid: {left: 50, right: 50, top: 44, bottom: 16}},
  };
}

plots['network'] = () => {
  const model = models[0];
  const places = networkLayout(model);
  const {down, small, named, frame} = networkFrame(places);
  const turned = ([depth, lane]) => (down ? [lane, depth] : [depth, lane]);
  const edges = model.limitSets
    .filter(({pair}) => model.cliques.some(clique => pair.every(name => clique.includes(name))))
    .map(({pair, x, y}) => ({
      pair,
      eta: Math.max(...zip(x, y).map(point => Math.min(...point))),
      path: edgePath(...pair.map(name => places.get(name))).map(turned),
    }));
  const lines = ETA_CLASSES.map(({from, name, colour, width}, k) => line(
    name,
    edges.filter(({eta}) => eta >= from && !(eta >= ETA_CLASSES[k + 1]?.from)).flatMap(({path}) => [...path, [null, null]]),
    colour,
    {width: small ? 0.6 * width : width}));
  const middles = edges.map(({pair, eta, path}) =>
    ({value: path[Math.round(0.37 * (path.length - 1))], eta, tip: `${pair.join(' and ')}: η = ${eta.toFixed(3)}`}));
  const nodes = [...places].map(([name, place]) => {
    const queried = report.queried.includes(name);
    const label = {show: queried || named, fontWeight: queried ? 'bold' : 'normal'};
    return {value: turned(place), tip: name, itemStyle: {color: queried ? AMBER : '#fff'}, label};
  });
  const etaLabel = {color: '#56626d', fontSize: 11, textBorderColor: '#fff', textBorderWidth: 9};
  const nameLabel = {color: INK, fontSize: small ? 9 : 12, textBorderColor: '#fff', textBorderWidth: 3, distance: 3};
  return {
    ...frame,
    series: [
      ...lines,
      {
        ...dots(undefined, middles, 'transparent', small ? 6 : 14, 1),
        large: false,
        z: 5,
        label: {...etaLabel, show: edges.length <= 16, formatter: ({data}) => data.eta.toFixed(data.eta > 0.99 ? 3 : 2)},
      },
      {
        ...dots(undefined, nodes, INK, !named ? 3 : small ? 5 : 13),
        large: false,
        z: 6,
        itemStyle: {borderColor: INK, borderWidth: small ? 0.7 : 1.2, opacity: 1},
        label: {...nameLabel, position: down ? 'right' : 'top', formatter: ({data}) => shortened(data.tip, 900 / (frame.x.max - frame.x.min) / (small ? 5 : 6.5))},
      },
    ],
    remark: named ? '' : 'Point at a station to see its name.',
  };
};
