// Design floods and footprints.
const designOf = figure => rowsOf('designs', {name: figure.closest('[data-design]').dataset.design});
const designStations = design => distinct(columnOf(design, 'station'));

// The most likely point comes first, and then the curve.
const designPoints = (design, value) => groupsOf(design, 'point').map(point => point.map(value));

function designSeries(design, value) {
  const [mostLikely, ...curve] = designPoints(design, value);
  return [
    line(`once in ${numberText(design[0].years)} years`, curve.filter(isWhole), BLUE),
    {...large(dots('most likely', [mostLikely], AMBER, 13, 1)), itemStyle: {opacity: 1, borderColor: INK}},
  ];
}

plots['design'] = (choices, figure) => {
  const design = designOf(figure);
  const stations = designStations(design);
  const events = cloudPair(report.flows, ...stations.map(stationIndex));
  // The band at the far ends of a curve would flatten the rest.
  const side = k => {
    const rows = design.filter(row => row.station === stations[k]);
    const [highest, highestUpper] = ['flow', 'upper'].map(column => Math.max(...columnOf(rows, column)));
    const top = 1.05 * Math.max(highest, Math.min(1.5 * highest, highestUpper), rows[0].upper, ...events.map(point => point[k]));
    return {name: flowAxis(stations[k]), max: top, axisLabel: {showMaxLabel: false}};
  };
  const [lower, upper] = ['lower', 'upper'].map(end => designPoints(design, row => row[end]).slice(1).filter(isWhole));
  // The curve's ends run along the axes, so the band's are cut square.
  const inner = lower.length ? [[lower[0][0], upper[0][1]], ...lower, [upper.at(-1)[0], lower.at(-1)[1]]] : [];
  return {
    x: side(0),
    y: side(1),
    series: [between(inner, upper, BLUE), dots('events', events, INK, 3, 0.55), ...designSeries(design, row => row.flow)],
    remark: restated(stations) + thinning(report.flows),
  };
};

plots['design-limit-set'] = (choices, figure) => {
  const design = designOf(figure);
  return limitSetPlot(...designStations(design), designSeries(design, row => row.exponential && row.exponential / Math.log(models[0].events)));
};

plots['footprint'] = () => {
  const stations = models[0].stations.length;
  const many = stations > 60;
  const points = (rows, annual) => rows.map(row => [many ? Math.log10(row.stations) : row.stations, logged(1 / annual(row))]).filter(isWhole);
  // The record's rate is the model's times the ratio of the counts, which allows for its gaps.
  const onRecord = row => -Math.expm1(Math.log1p(-row.annual) * row.observed / row.expected);
  const series = groupsOf(rowsOf('footprints'), 'years').flatMap((rows, k) => {
    const [flows, colour] = [`${numberText(rows[0].years)}-year flows`, MODEL_COLOURS[k % MODEL_COLOURS.length]];
    return [line(flows, points(rows, row => row.annual), colour), dots(`${flows}, on record`, points(rows, onRecord), colour, many ? 4 : 7, 0.8)];
  });
  const top = Math.max(...series.flatMap(layer => layer.data.map(point => point[1])));
  const name = 'Stations above their flows in one event, at least';
  return {
    x: many ? logAxis(name) : {name, min: 1, max: stations, minInterval: 1, axisLabel: {showMaxLabel: stations < 8 || stations % 10 === 0}},
    y: {...logAxis('Return period, years'), min: 0, max: Math.min(6, Math.ceil(top))},
    series: series.filter(layer => layer.data.length),
  };
};
