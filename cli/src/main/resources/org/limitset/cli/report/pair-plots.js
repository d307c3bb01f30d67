// Plots of the two stations that the reader chooses.
const pairs = models.flatMap(model => model.limitSets.map(set => set.pair));

// The plots open where the models' gauges differ, or else at a station that a query names.
const gaugeOf = (model, clique) => model.gauges[model.cliques.findIndex(other => String(other) === String(clique))];
const disputed = models[0].cliques.find(clique => distinct(models.map(model => gaugeOf(model, clique))).length > 1);
[choice.first, choice.second] = disputed ?? [report.queried?.[0]];
choice.station = choice.gauged = choice.first;

choosers['first'] = () => optionsOf(models.flatMap(model => model.stations)).filter(({value}) => pairs.some(pair => pair.includes(value)));

// Neighbours in the graph come first, since those are the pairs that have a gauge of their own.
choosers['second'] = ({first}) => {
  const partners = pairs.filter(pair => pair.includes(first)).flat();
  const neighbours = models.flatMap(model => model.cliques).filter(clique => clique.includes(first)).flat();
  return optionsOf([...neighbours.filter(name => partners.includes(name)), ...partners])
    .filter(({value}) => value !== first)
    .map(({value}) => ({value, label: neighbours.includes(value) ? `${value} (neighbour)` : value}));
};

function limitSet(model, first, second) {
  const set = model.limitSets.find(({pair}) => pair.includes(first) && pair.includes(second));
  return set && (set.pair[0] === first ? zip(set.x, set.y) : zip(set.y, set.x));
}

function limitSetPlot(first, second, more = []) {
  const having = models.filter(model => limitSet(model, first, second));
  const {exponential, stations, events} = having[0];
  const cloud = cloudPair(exponential, stations.indexOf(first), stations.indexOf(second))
    .map(point => point.map(x => x / Math.log(events)));
  const curves = having.map(model => ({...modelLine(model, limitSet(model, first, second)), ...(models.length > 1 ? {} : {name: 'limit set'})}));
  const top = [cloud, ...[...curves, ...more].map(curve => curve.data)].flat(2).reduce((a, b) => Math.max(a, b), 1.01);
  const scaled = station => ({name: `Station ${station}: exponential value / log n`, min: 0, max: Math.ceil(5 * top) / 5, interval: top > 2 ? null : 0.2});
  return {
    x: scaled(first),
    y: scaled(second),
    series: [guide([[0, 1], [1, 1], [1, 0]]), dots('events', cloud, INK, 3, 0.55), ...curves, ...more],
    remark: (models.length > 1 ? `The events are those of ${having[0].name}. ` : '')
      + (having[0].isRadial ? '' : 'The network model also weights the angles, so its events may keep well inside the set. ')
      + thinning(exponential),
  };
}

plots['limit-set'] = ({first, second}) => limitSetPlot(first, second);

function flowPair({first, second}, layers) {
  return {
    x: {name: flowAxis(first)},
    y: {name: flowAxis(second)},
    series: layers.map(([name, cloud, ...look]) => dots(name, cloudPair(cloud, stationIndex(first), stationIndex(second)), ...look)),
    remark: thinning(report.flows),
  };
}

plots['simulated'] = pair => {
  const plot = flowPair(pair, [['simulated', report.simulated, AMBER], ['observed', report.flows, INK]]);
  return {...plot, remark: `They stand for ${report.simulatedRecords.toFixed(1)} times the record. ${plot.remark}`};
};

plots['matched'] = pair => flowPair(pair, [['days', report.daily, SKY, 7, 0.45], ['events', report.flows, ORANGE, 3, 0.9]]);

plots['hydrograph'] = ({first, second}) => {
  const units = distinct([first, second].map(unitOf));
  const lags = [first, second].map(station => report.lags[stationIndex(station)]);
  const ends = [{xAxis: Math.min(...lags) - report.window}, {xAxis: Math.max(...lags) + report.window}];
  const shade = {silent: true, itemStyle: {color: GREY, opacity: 0.15}, data: [ends]};
  return {
    x: {name: `Days from ${report.hydrograph.find(Boolean).date}`, min: 'dataMin', max: 'dataMax', axisLabel: {showMinLabel: false, showMaxLabel: false}},
    y: {name: `Flow (${units.join(' and ')})`, scale: false},
    series: [first, second].map((station, k) => {
      const {day, flow, peak} = report.hydrograph[stationIndex(station)] ?? {day: [], flow: []};
      const points = zip(day, flow).map((value, i) => ({value, symbolSize: peak[i] ? 11 : 4}));
      return {...line(station, points, [BLUE, ORANGE][k], {dot: 4, dash: ['solid', 'dashed'][k]}), ...(k ? {} : {markArea: shade})};
    }),
  };
};
