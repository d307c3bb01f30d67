// Plots of the two stations that the reader chooses.
const pairs = models.flatMap(model => groupsOf(rowsOf('limit-sets', {}, model), 'station_x', 'station_y').map(rows => pairOf(rows[0])));

// The plots open where the models' gauges differ, or else at a station that a query names. Gauges that a study states
// come first, since the families that were chosen for it may differ elsewhere as well.
const gaugeOf = (model, clique) => model.gauges[model.cliques.findIndex(other => String(other) === String(clique))];
const disputed = models[0].cliques.filter(clique => distinct(models.map(model => gaugeOf(model, clique))).length > 1);
const isStated = clique => models.some(model => model.stated.some(other => clique.every(name => other.includes(name))));
[choice.first, choice.second] = disputed.find(isStated) ?? disputed[0] ?? [report.queried?.[0]];
choice.station = choice.gauged = choice.first;

choosers['first'] = () => {
  const paired = new Set(pairs.flat());
  return distinct(models.flatMap(model => model.stations)).filter(station => paired.has(station)).map(stationOption);
};

// Neighbours in the graph come first, since those are the pairs that have a gauge of their own.
choosers['second'] = ({first}) => {
  const partners = pairs.filter(pair => pair.includes(first)).flat();
  const neighbours = models.flatMap(model => model.cliques).filter(clique => clique.includes(first)).flat();
  return distinct([...neighbours.filter(name => partners.includes(name)), ...partners])
    .filter(value => value !== first)
    .map(value => ({value, label: stationLabel(value) + (neighbours.includes(value) ? ', a neighbour' : '')}));
};

function pairCurve(table, model, first, second) {
  return [
    ...rowsOf(table, {station_x: first, station_y: second}, model).map(({x, y}) => [x, y]),
    ...rowsOf(table, {station_x: second, station_y: first}, model).map(({x, y}) => [y, x]),
  ];
}

function limitSetPlot(first, second, more = []) {
  const having = models.filter(model => pairCurve('limit-sets', model, first, second).length);
  const {exponential, stations, events} = having[0];
  const cloud = cloudPair(exponential, stations.indexOf(first), stations.indexOf(second))
    .map(point => point.map(x => x / Math.log(events)));
  const curves = (table, look) => having.map(model => look(model, pairCurve(table, model, first, second))).filter(curve => curve.data.length);
  const alone = models.length === 1;
  const contours = curves('contours', (model, data) => line(alone ? 'contour' : model.name, data, alone ? GREEN : modelColour(model), {width: alone ? 2 : 1}));
  const sets = curves('limit-sets', (model, data) => ({...modelLine(model, data), ...(alone ? {name: 'limit set'} : {})}));
  const top = [cloud, ...[...contours, ...sets, ...more].map(curve => curve.data)].flat(2).reduce((a, b) => Math.max(a, b), 1.01);
  const scaled = station => ({name: stationAxis(station, 'Exponential value / log n'), min: 0, max: Math.ceil(5 * top) / 5, interval: top > 2 ? null : 0.2});
  return {
    x: scaled(first),
    y: scaled(second),
    series: [guide([[0, 1], [1, 1], [1, 0]]), dots('events', cloud, INK, 3, 0.55), ...contours, ...sets, ...more],
    remark: (contours.length ? `The ${alone ? 'contour' : 'thin curve'} is where the fitted density is 1/n: in a good fit it hugs the events, with only a few beyond it. ` : 'In a good fit only a few events lie beyond it. ')
      + (alone ? '' : `The events are those of ${having[0].name}. `)
      + thinning(exponential),
  };
}

plots['limit-set'] = ({first, second}) => limitSetPlot(first, second);

function flowPair({first, second}, layers, kind) {
  return {
    x: {name: flowAxis(first, kind)},
    y: {name: flowAxis(second, kind)},
    series: layers.map(([name, cloud, ...look]) => dots(name, cloudPair(cloud, stationIndex(first), stationIndex(second)), ...look)),
    remark: thinning(report.flows),
  };
}

plots['simulated'] = pair => {
  const plot = flowPair(pair, [['simulated', report.simulated, AMBER], ['observed', report.flows, INK]]);
  return {...plot, remark: `They stand for ${report.simulatedRecords.toFixed(1)} times the record. ${restated([pair.first, pair.second])}${plot.remark}`};
};

plots['matched'] = pair => flowPair(pair, [['days', report.daily, SKY, 7, 0.45], ['events', observedEvents, ORANGE, 3, 0.9]], AS_READ);

plots['hydrograph'] = ({first, second}) => {
  const lags = [first, second].map(station => report.lags[stationIndex(station)]);
  const ends = [{xAxis: Math.min(...lags) - report.window}, {xAxis: Math.max(...lags) + report.window}];
  const shade = {silent: true, itemStyle: {color: GREY, opacity: 0.15}, data: [ends]};
  return {
    x: {name: `Days from ${rowsOf('hydrograph', {day: 0})[0].date}`, min: 'dataMin', max: 'dataMax', ...ROUND_LABELS},
    y: {name: distinct([first, second].map(station => quantity(AS_READ, station))).join('\n'), scale: false},
    series: [first, second].map((station, k) => {
      const points = rowsOf('hydrograph', {station}).map(({day, flow, peak}) => ({value: [day, flow], symbolSize: peak ? 11 : 4}));
      return {...line(stationLabel(station, 30), points, [BLUE, ORANGE][k], {dot: 4, dash: ['solid', 'dashed'][k]}), ...(k ? {} : {markArea: shade})};
    }),
  };
};
