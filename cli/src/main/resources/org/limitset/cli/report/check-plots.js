// Checks of joint floods: on each edge, for all pairs, and how many stations flood at once.
const levelOptions = table => groupsOf(rowsOf(table), 'u').map(rows => ({label: `top ${numberText(rounded(100 * (1 - rows[0].u), 3))}% of events`, value: rows}));

// In half-widths of the band.
const misfit = rows => Math.max(...rows.map(row => 2 * Math.abs(row.observed - row.expected) / Math.max(1, row.upper - row.lower)));

choosers['edge'] = () => groupsOf(rowsOf('edge-fit'), 'station_x', 'station_y')
  .sort((a, b) => misfit(b) - misfit(a))
  .map(rows => ({label: pairOf(rows[0]).map(station => stationLabel(station, 32)).join(' and '), value: rows}));
choosers['flood-level'] = () => levelOptions('stations-in-flood');

plots['edge-fit'] = ({edge}) => {
  const over = column => edge.map((row, k) => [k, row.expected > 0 ? row[column] / row.expected : null]);
  const seen = over('observed')
    .map((value, k) => ({value, tip: `u = ${edge[k].u}: ${edge[k].observed} observed, ${numberText(edge[k].expected)} expected`}));
  return {
    x: {name: 'Quantile level u', min: 0, max: edge.length - 1, interval: 1, text: k => numberText(edge[k].u)},
    y: {name: 'Observed / expected', min: 0},
    series: [
      between(over('lower').filter(isWhole), over('upper').filter(isWhole)),
      guide([[0, 1], [edge.length - 1, 1]]),
      line('events', seen, BLUE, {width: 1.2, dot: 7}),
    ],
  };
};

plots['pair-chi'] = () => {
  const points = joined => rowsOf('pair-chi').filter(row => (row.steps === 1) === joined).map(row => [row.observed, row.modelled]).filter(isWhole);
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

plots['stations-in-flood'] = ({'flood-level': all}) => {
  const rows = all.slice(0, all.findLastIndex(row => row.observed > 0 || row.expected > 0.1) + 2);
  // Counts span powers of ten, and may be 0.
  const scaled = column => rows.map(row => [row.stations, Math.log10(Math.max(0.1, row[column]))]);
  return {
    x: {name: 'Stations in flood, at least', min: 1, max: 'dataMax', minInterval: 1, axisLabel: {showMaxLabel: rows.length < 8}},
    y: {...logAxis('Events'), min: -1, text: y => (y <= -1 ? '0' : logAxis().text(y))},
    series: [
      between(scaled('lower'), scaled('upper'), ORANGE),
      line('model', scaled('expected'), ORANGE),
      dots('events', scaled('observed'), INK, rows.length > 60 ? 3 : 6, 0.9),
    ],
  };
};
