// Checks of the network model: its edges, χ for all pairs, and how many stations flood at once.
const levelOptions = levels => levels.map(level => ({label: numberText(level.u), value: level}));

// In half-widths of the band.
const misfit = edge => Math.max(...edge.u.map((u, k) =>
  2 * Math.abs(edge.observed[k] - edge.expected[k]) / Math.max(1, edge.upper[k] - edge.lower[k])));

choosers['edge'] = () => [...report.checks.edges]
  .sort((a, b) => misfit(b) - misfit(a))
  .map(edge => ({label: edge.pair.join(' and '), value: edge}));
choosers['chi-level'] = () => levelOptions(report.checks.pairs);
choosers['flood-level'] = () => levelOptions(report.checks.flooded);

plots['edge-fit'] = ({edge}) => {
  const xs = edge.u.map(u => -Math.log10(1 - u));
  const over = counts => counts.map((count, k) => (edge.expected[k] > 0 ? count / edge.expected[k] : null));
  const seen = zip(xs, over(edge.observed))
    .map((value, k) => ({value, tip: `u = ${edge.u[k]}: ${edge.observed[k]} observed, ${numberText(edge.expected[k])} expected`}));
  return {
    x: {name: 'Quantile level u', min: 'dataMin', max: 'dataMax', text: x => numberText(Number((1 - 10 ** -x).toPrecision(3)))},
    y: {name: 'Observed over expected events', min: 0},
    series: [band(xs, over(edge.lower), over(edge.upper)), guide(xs.map(x => [x, 1])), line('events', seen, BLUE, {width: 1.2, dot: 7})],
  };
};

plots['pair-chi'] = ({'chi-level': {steps, observed, modelled}}) => {
  const points = joined => zip(observed, modelled).filter((point, k) => isWhole(point) && (steps[k] === 1) === joined);
  const others = points(false);
  return {
    x: {name: 'Observed χ', ...UNIT_RANGE},
    y: {name: 'Modelled χ', ...UNIT_RANGE},
    series: [
      guide([[0, 0], [1, 1]]),
      dots('other pairs', others, BLUE, others.length > 200 ? 3.5 : 6, 0.5),
      dots('neighbours', points(true), ORANGE, others.length > 200 ? 4.5 : 7, 0.8),
    ].filter(series => series.data.length),
    remark: models[0].stations.length > 60 ? 'The pairs are a sample.' : '',
  };
};

plots['stations-in-flood'] = ({'flood-level': {stations, observed, expected, lower, upper}}) => {
  // Counts span powers of ten, and may be 0.
  const scaled = counts => counts.map(count => (count === null ? null : Math.log10(Math.max(0.1, count))));
  const last = stations.findLastIndex((count, k) => observed[k] > 0 || expected[k] > 0.1);
  const xs = stations.slice(0, last + 2);
  return {
    x: {name: 'Stations in flood, at least', min: 'dataMin', max: 'dataMax', minInterval: 1},
    y: {...logAxis('Events'), min: -1, text: y => (y <= -1 ? '0' : logAxis().text(y))},
    series: [
      band(xs, scaled(lower), scaled(upper), ORANGE),
      line('model', zip(xs, scaled(expected)), ORANGE),
      dots('events', zip(xs, scaled(observed)), INK, xs.length > 60 ? 3 : 6, 0.9),
    ],
  };
};
