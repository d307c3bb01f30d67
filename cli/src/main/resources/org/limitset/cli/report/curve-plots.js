// A station's flood curve against its record.
choosers['gauged'] = stationOptions;

plots['return-level'] = ({gauged: station}) => {
  const points = (rows, column = 'flow') => rows.map(row => [logged(row.years), row[column]]).filter(isWhole).sort((a, b) => a[0] - b[0]);
  const levels = rowsOf('return-levels', {station});
  const fitted = points([...rowsOf('return-curves', {station}), ...levels]);
  const seen = rowsOf('annual-maxima', {station}).map(row => ({value: [logged(row.years), row.flow], tip: `${row.year}: ${withUnit(row.flow, station)}`}));
  return {
    x: {...logAxis('Return period, years'), min: 0, max: fitted.at(-1)[0]},
    y: {name: flowAxis(station)},
    height: 400,
    series: [
      between(points(levels, 'lower'), points(levels, 'upper'), ORANGE),
      line('flood curve', fitted, ORANGE),
      large(dots('annual maxima', seen, INK, 5, 0.8)),
      large(dots(undefined, points(levels), ORANGE, 8, 1)),
    ],
    remark: points(levels, 'lower').length ? 'The band joins the 95% intervals of the table’s levels.' : '',
  };
};
