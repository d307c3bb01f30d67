// Return levels, design floods and footprints.
choosers['gauged'] = stationOptions;

const logged = (xs, ys) => zip(xs.map(Math.log10), ys);
const large = series => ({...series, large: false, z: 6});

plots['return-level'] = ({gauged}) => {
  const {maxima, curve, levels} = report.returnLevels[stationIndex(gauged)];
  const byPeriod = (a, b) => a[0] - b[0];
  const asked = logged(levels.years, levels.flow);
  const ends = levels.years.map((years, k) => [Math.log10(years), levels.lower[k], levels.upper[k]]).sort(byPeriod);
  const fitted = [...logged(curve.years, curve.flow), ...asked].sort(byPeriod);
  const seen = logged(maxima.years, maxima.flow).map((value, k) => ({value, tip: `${maxima.year[k]}: ${numberText(value[1])}`}));
  return {
    x: {...logAxis('Return period (years)'), min: 0, max: fitted.at(-1)[0]},
    y: {name: flowAxis(gauged)},
    height: 400,
    series: [
      band(...[0, 1, 2].map(k => ends.map(end => end[k])), ORANGE),
      line('model', fitted, ORANGE),
      large(dots('annual maxima', seen, INK, 5, 0.8)),
      large(dots(undefined, asked, ORANGE, 8, 1)),
    ],
    remark: ends[0][1] === null ? '' : 'The band joins the 95% intervals of the table’s levels.',
  };
};

const designOf = figure => report.designs[figure.closest('[data-design]').dataset.design];

function designSeries({years}, [xs, ys]) {
  const [mostLikely, ...curve] = zip(xs, ys);
  return [
    line(`once in ${numberText(years)} years`, curve.filter(isWhole), BLUE),
    {...large(dots('most likely', [mostLikely], AMBER, 13, 1)), itemStyle: {opacity: 1, borderColor: INK}},
  ];
}

plots['design'] = (choices, figure) => {
  const design = designOf(figure);
  const [first, second] = design.stations;
  const events = cloudPair(report.flows, stationIndex(first), stationIndex(second));
  // The band at the far ends of a curve would flatten the rest.
  const side = k => {
    const highest = Math.max(...design.flow[k]);
    const top = 1.05 * Math.max(highest, Math.min(1.5 * highest, Math.max(...design.upper[k])), design.upper[k][0], ...events.map(point => point[k]));
    return {name: flowAxis(design.stations[k]), max: top, axisLabel: {showMaxLabel: false}};
  };
  const [lower, upper] = [design.lower, design.upper].map(([xs, ys]) => zip(xs, ys).slice(1).filter(isWhole));
  // The curve's ends run along the axes, so the band's are cut square.
  const inner = lower.length ? [[lower[0][0], upper[0][1]], ...lower, [upper.at(-1)[0], lower.at(-1)[1]]] : [];
  return {
    x: side(0),
    y: side(1),
    series: [between(inner, upper, BLUE), dots('events', events, INK, 3, 0.55), ...designSeries(design, design.flow)],
    remark: thinning(report.flows),
  };
};

plots['design-limit-set'] = (choices, figure) => {
  const design = designOf(figure);
  const [first, second] = design.stations;
  const scaled = design.exponential.map(xs => xs.map(x => (x === null ? null : x / Math.log(models[0].events))));
  return limitSetPlot(first, second, designSeries(design, scaled));
};

plots['footprint'] = () => {
  const stations = models[0].stations.length;
  const many = stations > 60;
  const points = periods => periods.map((years, k) => [many ? Math.log10(k + 1) : k + 1, years && Math.log10(years)]).filter(isWhole);
  const name = 'Stations above their flows in one event, at least';
  const series = report.footprints.flatMap(({years, model, record}, k) => [
    line(`${numberText(years)}-year flows`, points(model), MODEL_COLOURS[k % MODEL_COLOURS.length]),
    dots(`${numberText(years)}-year flows, on record`, points(record), MODEL_COLOURS[k % MODEL_COLOURS.length], many ? 4 : 7, 0.8),
  ]);
  const top = Math.max(...series.flatMap(layer => layer.data.map(point => point[1])));
  return {
    x: many ? logAxis(name) : {name, min: 1, max: stations, minInterval: 1},
    y: {...logAxis('Return period (years)'), min: 0, max: Math.min(6, Math.ceil(top))},
    series,
  };
};
