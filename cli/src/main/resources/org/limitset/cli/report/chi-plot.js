// Empirical and model χ(u), on an axis that stretches as u nears 1.
const setKey = stations => JSON.stringify([...stations].sort());

// The plot opens on a set that holds a station that the study asks about.
choosers['set'] = () => {
  const sets = models.flatMap(model => distinct(columnOf(rowsOf('chi', {}, model), 'stations')).map(stations => ({model, stations})));
  const asked = sets.find(({stations}) => stations.includes(report.queried?.[0]));
  choice.set ??= asked && setKey(asked.stations);
  return [...new Map(sets.map(({model, stations}) => [
    setKey(stations),
    stations.length === model.stations.length && stations.length > 4 ? `all ${stations.length}` : stations.map(station => stationLabel(station, 32)).join(', '),
  ]))].map(([value, label]) => ({value, label}));
};

plots['chi'] = ({set}) => {
  const drawn = new Set();
  const series = models.flatMap(model => {
    const all = groupsOf(rowsOf('chi', {}, model), 'stations').find(rows => setKey(rows[0].stations) === set) ?? [];
    // Beyond the second highest event a count says nothing.
    const counted = all.filter(row => model.events * (1 - row.u) >= 2);
    // The tables divide by 1 − u, and by chance more events than that may be above the fitted quantile.
    const curve = (rows, column) => rows.filter(row => row[column] !== null).map(row => [-Math.log10(1 - row.u), Math.min(1, row[column])]);
    const layers = [between(curve(all, 'model_lower'), curve(all, 'model_upper'), modelColour(model)), modelLine(model, curve(all, 'model'), 4)];
    const empirical = curve(counted, 'empirical');
    if (all.length && !drawn.has(String(empirical))) {
      layers.unshift(
        between(curve(counted, 'empirical_lower'), curve(counted, 'empirical_upper')),
        line(drawn.size ? `events of ${model.name}` : 'events', empirical, drawn.size ? GREY : INK, {width: 1.2, dot: 6}));
      drawn.add(String(empirical));
    }
    return all.length ? layers : [];
  });
  const top = Math.max(...series.flatMap(layer => layer.data.map(point => point[1])));
  return {
    x: {name: 'Quantile level u', min: 'dataMin', max: 4, minInterval: 1, text: x => numberText(rounded(1 - 10 ** -x, 4))},
    y: {name: 'χ(u)', min: 0, ...(top > 0.5 ? UNIT_RANGE : {})},
    series,
  };
};
