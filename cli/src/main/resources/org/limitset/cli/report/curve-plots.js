// A station's flood curve against its record, and the network's floods over time.
choosers['gauged'] = stationOptions;

plots['return-level'] = ({gauged: station}) => {
  const points = (rows, column = 'flow') => rows.map(row => [logged(row.years), row[column]]).filter(isWhole).sort((a, b) => a[0] - b[0]);
  const levels = rowsOf('return-levels', {station});
  const fitted = points([...rowsOf('return-curves', {station}), ...levels]);
  const floods = rowsOf('annual-maxima', {station});
  const seen = source => floods.filter(row => row.source === source).map(row => ({value: [logged(row.years), row.flow], tip: `${row.year}: ${withUnit(row.flow, station)}`}));
  const ranges = floods.filter(row => row.upper !== null).flatMap(row => [[logged(row.years), row.lower], [logged(row.years), row.upper], [null, null]]);
  const peaks = report.kinds[stationIndex(station)] === 'peak';
  return {
    x: {...logAxis('Return period, years'), min: 0, max: Math.max(fitted.at(-1)[0], ...floods.map(row => Math.ceil(logged(row.years))))},
    y: {name: flowAxis(station)},
    height: 400,
    series: [
      between(points(levels, 'lower'), points(levels, 'upper'), ORANGE),
      line('flood curve', fitted, ORANGE),
      line(undefined, ranges, BLUE, {width: 1.2}),
      large(dots(peaks ? 'annual peaks' : 'largest daily mean of each year', seen('gauged'), INK, 5, 0.8)),
      large(dots('old floods', seen('history'), BLUE, 8, 1)),
      large(dots(undefined, points(levels), ORANGE, 8, 1)),
    ].filter(series => series.data.length),
    remark: (points(levels, 'lower').length ? 'The band joins the 95% intervals of the table’s levels. ' : '')
      + (ranges.length ? 'Upright lines are floods known only within a range. ' : '')
      + (report.conditions ? `The curve and the floods are as they would be for ${report.conditions}.` : ''),
  };
};

plots['floods-by-year'] = () => {
  const rows = rowsOf('floods-by-year');
  const total = value => rows.reduce((sum, row) => sum + row.stations * value(row), 0);
  const [middle, level] = [row => row.year, row => Math.log(row.ratio)].map(value => total(value) / total(() => 1));
  const most = Math.max(...columnOf(rows, 'stations'));
  const years = rows.map(({year, ratio, stations}) =>
    ({value: [year, ratio], symbolSize: 3 + 4 * Math.sqrt(stations / most), tip: `${year}: ${numberText(rounded(ratio, 3))}, stations: ${stations}`}));
  const tested = report.perDecade === undefined ? [] : rows.map(({year}) => [year, Math.exp(level) * (1 + report.perDecade) ** ((year - middle) / 10)]);
  return {
    x: {name: 'Water year', min: rows[0].year - 1, max: rows.at(-1).year + 1, minInterval: 1, text: String, ...ROUND_LABELS},
    y: {name: 'Times the median flood', min: 0},
    series: [
      guide([[rows[0].year - 1, 1], [rows.at(-1).year + 1, 1]]),
      large(dots('years', years, BLUE, 7, 0.85)),
      ...(tested.length ? [line(`${report.perDecade < 0 ? '−' : '+'}${Math.abs(100 * report.perDecade).toFixed(1)}% a decade`, tested, ORANGE)] : []),
    ],
    remark: rows.some(row => row.stations < most / 2) ? 'Small dots rest on few stations.' : '',
  };
};

plots['hindcast'] = () => {
  const rows = rowsOf('hindcast');
  const bars = rows.map((row, k) => ({value: [k, row.passed / row.due], tip: `${row.passed} passed\n${numberText(rounded(row.due, row.due < 10 ? 2 : 3))} due`}));
  return {
    x: {name: `Level from the years before ${rows[0].first_later_year}`, min: -1, max: rows.length, interval: 1, text: k => (rows[k] ? `${rows[k].years}-year` : '')},
    y: {name: 'Times passed later / times due', min: 0, max: Math.ceil(2.6 * Math.max(1, ...bars.map(bar => bar.value[1]))) / 2},
    series: [
      guide([[-1, 1], [rows.length, 1]]),
      {type: 'bar', color: BLUE, barWidth: 44, data: bars, label: {show: true, position: 'top', color: INK, fontSize: 11, lineHeight: 14, textBorderColor: '#fff', textBorderWidth: 3, formatter: ({data}) => data.tip}},
    ],
  };
};
