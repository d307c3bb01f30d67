// The graph, with its edges shaded by their tail dependence χ.
const CHI_CLASSES = [
  {from: 0, name: 'χ under 0.2', colour: '#b4c9dc', width: 1.5},
  {from: 0.2, name: '0.2 to 0.4', colour: '#7fb0d6', width: 2},
  {from: 0.4, name: '0.4 to 0.6', colour: '#4189c0', width: 3},
  {from: 0.6, name: '0.6 to 0.8', colour: '#175c9e', width: 4},
  {from: 0.8, name: '0.8 to 1', colour: '#0a2a55', width: 5.5},
];

const allLearnt = () => rowsOf('graph-edges').every(edge => edge.learnt);

function learntRemark() {
  if (allLearnt()) {
    return 'All edges were learnt from the floods.';
  }
  return rowsOf('graph-edges').some(edge => edge.learnt) ? 'Dashed edges were learnt from the floods; the study gave the others.' : '';
}

// Takes rows of graph-edges, each with a path.
function edgeLines(edges, classes, scale) {
  const mixed = !allLearnt();
  return classes.flatMap(({from, name, colour, width}, k) => [false, true].map(dashed => line(
    name,
    edges
      .filter(({chi, learnt}) => chi >= from && !(chi >= classes[k + 1]?.from) && dashed === Boolean(mixed && learnt))
      .flatMap(({path}) => [...path, [null, null]]),
    colour,
    {width: scale * width, dash: dashed ? [6, 4] : 'solid'})));
}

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
    frame: {x, y: {...y, inverse: true}, height: 60 + step * (y.max - y.min), grid: {left: 85, right: 85, top: 44, bottom: 16}},
  };
}

plots['network'] = () => {
  const places = networkLayout(models[0]);
  const {down, small, named, frame} = networkFrame(places);
  const turned = ([depth, lane]) => (down ? [lane, depth] : [depth, lane]);
  const edges = rowsOf('graph-edges').map(edge => ({...edge, path: edgePath(...pairOf(edge).map(name => places.get(name))).map(turned)}));
  const middles = edges.map(edge => ({
    value: edge.path[Math.round(0.37 * (edge.path.length - 1))],
    chi: edge.chi.toFixed(2),
    tip: `${pairOf(edge).map(name => stationLabel(name)).join(' and ')}: χ = ${edge.chi.toFixed(2)}${edge.learnt ? ', learnt' : ''}`,
  }));
  const nodes = [...places].map(([name, place]) => {
    const queried = report.queried.includes(name);
    const label = {show: queried || named, fontWeight: queried ? 'bold' : 'normal'};
    return {value: turned(place), name, tip: stationLabel(name), itemStyle: {color: queried ? AMBER : '#fff'}, label};
  });
  const chiLabel = {color: '#56626d', fontSize: 11, textBorderColor: '#fff', textBorderWidth: 9};
  const nameLabel = {color: INK, fontSize: small ? 9 : 12, textBorderColor: '#fff', textBorderWidth: 3, distance: 3};
  return {
    ...frame,
    series: [
      ...edgeLines(edges, CHI_CLASSES, small ? 0.6 : 1),
      {
        ...dots(undefined, middles, 'transparent', small ? 6 : 14, 1),
        large: false,
        z: 5,
        label: {...chiLabel, show: edges.length <= 16, formatter: ({data}) => data.chi},
      },
      {
        ...dots(undefined, nodes, INK, !named ? 3 : small ? 5 : 13),
        large: false,
        z: 6,
        itemStyle: {borderColor: INK, borderWidth: small ? 0.7 : 1.2, opacity: 1},
        label: {...nameLabel, position: down ? 'right' : 'top', formatter: ({data}) => shortened(stationNames.get(data.name) ?? data.name, 830 / (frame.x.max - frame.x.min) / (small ? 5 : 6.5))},
      },
    ],
    remark: learntRemark(),
    hint: named ? '' : 'Point at a station to see its name.',
  };
};
