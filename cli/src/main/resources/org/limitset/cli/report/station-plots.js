// Plots of the one station that the reader chooses.
choosers['station'] = stationOptions;

plots['margin'] = ({station}) => {
  const tail = report.margins[stationIndex(station)];
  // A heavy tail's band ends far above the points, and would flatten them.
  const highest = Math.max(tail.observed.at(-1), tail.expected.at(-1));
  const top = highest + 0.2 * (highest - tail.observed[0]);
  return {
    x: {name: `Fitted quantile (${unitOf(station)})`},
    y: {name: flowAxis(station), max: top, axisLabel: {showMaxLabel: false}},
    series: againstDiagonal(tail.expected, tail.observed, tail.lower, tail.upper),
  };
};

plots['autocorrelation'] = ({station}) => {
  const {correlation, band: half} = report.autocorrelation[stationIndex(station)];
  const ends = [0, correlation.length + 1];
  return {
    x: {name: 'Lag (events)', min: 0, max: ends[1], interval: 5, axisLabel: {showMaxLabel: false}},
    y: {name: `Autocorrelation at station ${station}`, scale: false},
    series: [band(ends, [-half, -half], [half, half]), {type: 'bar', color: BLUE, barWidth: 6, data: correlation.map((value, k) => [k + 1, value])}],
  };
};

plots['seasons'] = ({station}) => {
  const index = stationIndex(station);
  const weeks = report.seasons[index];
  const means = new Map(zip(weeks.week, weeks.daily_mean));
  const events = [...cloudColumn(report.flows, index)].map(([row, flow]) => [report.dayOfYear[row], flow]).filter(isWhole);
  return {
    x: {name: 'Day of year', min: 0, max: 366, interval: 30, axisLabel: {showMaxLabel: false}},
    y: {name: flowAxis(station)},
    series: [
      dots('events', events, INK, 3, 0.55),
      line('mean of all days, by week', Array.from({length: 52}, (_, k) => [7 * k + 4, means.get(k + 1) ?? null]), ORANGE),
    ],
    remark: thinning(report.flows),
  };
};
