// What the map can show. A view is {label}, with a value for each station, its classes, and any stations to mark.
const RAMP = ['#f2f0e6', '#fdd98a', '#f79a4d', '#dc4a38', '#9a1b55', '#3f0a5c'];

function classesOf(bounds, unit) {
  return [0, ...bounds].map((from, k) => ({
    from,
    colour: RAMP[k],
    name: k === 0 ? `under ${bounds[0]}${unit}` : k === bounds.length ? `${from} or more` : `${from} to ${bounds[k]}`,
  }));
}

const CHI_SCALE = {classes: classesOf([0.1, 0.2, 0.4, 0.6, 0.8], ''), said: chi => (chi < 0.1 ? 'χ under 0.1' : `χ = ${chi.toFixed(2)}`)};
const YEAR_SCALE = {classes: classesOf([2, 5, 10, 30, 100], ' years'), said: years => `once in ${numberText(rounded(years, 3))} years`};
const EVENT_SCALE = {classes: classesOf([10, 30, 100, 300, 1000], ' events'), said: count => `once in ${numberText(rounded(count, 3))} events`};

function byStation(rows, value) {
  const values = [];
  rows.forEach(row => {
    values[stationIndex(row.station)] = value(row);
  });
  return values;
}

// A pair that is not listed is in the lowest class.
function chiWith(station, kind) {
  const values = models[0].stations.map(other => (other === station ? 1 : 0));
  rowsOf('dependence', {station_x: station}).concat(rowsOf('dependence', {station_y: station})).forEach(row => {
    values[stationIndex(pairOf(row).find(other => other !== station))] = row[kind];
  });
  return values;
}

function mapLayers() {
  const yearly = rows => rows.some(row => row.years !== null);
  const placed = new Set(columnOf(report.places, 'station'));
  const chi = (kind, label) => ({
    label,
    remark: 'Colours give χ: the chance that a station is among its top 2% of events when the one marked by a diamond is.',
    views: distinct([...report.queried, ...models[0].stations])
      .filter(station => placed.has(station))
      .map(station => ({label: stationLabel(station), get values() { return chiWith(station, kind); }, marked: [station], ...CHI_SCALE})),
  });
  const largest = (source, remark) => ({
    label: `the largest ${source} events`,
    remark: `Colours give each station’s return period. ${remark}`,
    views: groupsOf(rowsOf('largest-events', {source}), 'rank').map(rows => ({
      label: rows[0].date || `no. ${rows[0].rank}`,
      ...(yearly(rows)
        ? {values: byStation(rows, row => row.years), ...YEAR_SCALE}
        : {values: byStation(rows, row => row.exponential && Math.exp(row.exponential)), ...EVENT_SCALE}),
    })),
  });
  return [
    {
      label: 'a scenario',
      remark: 'Colours give the return period of each station’s median flow, when those marked by diamonds are above their levels.',
      views: groupsOf(rowsOf('scenarios'), 'name').filter(yearly).map(rows => ({
        label: rows[0].name,
        values: byStation(rows, row => row.years),
        marked: columnOf(rows.filter(row => row.given), 'station'),
        ...YEAR_SCALE,
      })),
    },
    largest('observed', 'Events are ranked by the sum of their values on exponential margins.'),
    largest('simulated', 'They come from one simulated record as long as the real one, and should look like its largest.'),
    chi('modelled', 'modelled dependence'),
    chi('observed', 'observed dependence'),
    {label: 'the graph', remark: 'They are shaded by χ: the chance that one end is among its top 2% of events when the other is.', views: [{label: 'all stations'}]},
  ].filter(layer => layer.views.length);
}

choosers['layer'] = () => mapLayers().map(layer => ({label: layer.label, value: layer}));

// By label, so that the choice of a station outlasts a change from modelled to observed dependence.
choosers['view'] = ({layer}) => optionsOf(layer.views.map(view => view.label));
