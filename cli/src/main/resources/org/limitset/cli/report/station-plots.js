// Plots of the one station that the reader chooses.
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

choosers['station'] = stationOptions;

plots['margin'] = ({station}) => {
  const tail = rowsOf('margin-quantiles', {station});
  if (!tail.length) {
    return nothing('The station has no whole year on record.');
  }
  // A heavy tail's band ends far above the points, and would flatten them.
  const highest = Math.max(tail.at(-1).observed, tail.at(-1).expected);
  return {
    x: {name: quantity('Fitted quantile', station)},
    y: {name: flowAxis(station), max: highest + 0.2 * (highest - tail[0].observed), axisLabel: {showMaxLabel: false}},
    series: againstDiagonal(tail),
  };
};

plots['autocorrelation'] = ({station}) => {
  const lags = rowsOf('autocorrelation', {station});
  const [ends, half] = [[0, lags.length + 1], lags[0].band];
  return {
    x: {name: 'Lag, events', min: 0, max: ends[1], interval: 5, axisLabel: {showMaxLabel: false}},
    y: {name: stationAxis(station, 'Autocorrelation'), scale: false},
    series: [band(ends, [-half, -half], [half, half]), {type: 'bar', color: BLUE, barWidth: 6, data: lags.map(row => [row.lag, row.correlation])}],
  };
};

plots['seasons'] = ({station}) => {
  const means = new Map(rowsOf('seasons', {station}).map(row => [row.week, row.daily_mean]));
  const month = day => 12 * day / 366;
  const events = [...cloudColumn(observedEvents, stationIndex(station))].map(([row, flow]) => [month(report.dayOfYear[row]), flow]).filter(isWhole);
  return {
    x: {name: 'Start of month', min: 0, max: 12, interval: 1, text: x => MONTHS[Math.floor(x)] ?? ''},
    y: {name: flowAxis(station, AS_READ)},
    series: [
      dots('events', events, INK, 3, 0.55),
      line('mean of all days, by week', Array.from({length: 52}, (_, k) => [month(7 * k + 4), means.get(k + 1) ?? null]), ORANGE),
    ],
    remark: thinning(report.flows),
  };
};
