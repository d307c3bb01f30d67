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
const YEAR_SCALE = {classes: classesOf([2, 5, 10, 30, 100], ' years'), said: years => `once in ${numberText(Number(years.toPrecision(3)))} years`};
const EVENT_SCALE = {classes: classesOf([10, 30, 100, 300, 1000], ' events'), said: count => `once in ${numberText(Number(count.toPrecision(3)))} events`};

// A pair that is not listed is in the lowest class.
function chiWith(station, pairs, kind) {
  const own = stationIndex(station);
  const values = models[0].stations.map((other, j) => (j === own ? 1 : 0));
  pairs[kind].forEach((chi, k) => {
    if (pairs.station_x[k] === own || pairs.station_y[k] === own) {
      values[pairs.station_x[k] + pairs.station_y[k] - own] = chi === null ? null : chi / 100;
    }
  });
  return values;
}

function mapLayers({places, dependence, scenarios, events, yearly}) {
  const chi = (kind, label) => ({
    label,
    remark: 'Colours give χ: the chance that a station is above its 98% quantile when the one marked by a diamond is.',
    views: distinct([...report.queried, ...models[0].stations])
      .filter(station => places.some(place => place.station === station))
      .map(station => ({label: stationLabel(station), get values() { return chiWith(station, dependence, kind); }, marked: [station], ...CHI_SCALE})),
  });
  const largest = (source, remark) => ({
    label: `the largest ${source} events`,
    remark: `Colours give each station’s return period. ${remark}`,
    views: events.filter(event => event.source === source).map((event, k) => ({
      label: event.date || `no. ${k + 1}`,
      ...(yearly ? {values: event.years, ...YEAR_SCALE} : {values: event.exponential.map(x => x && Math.exp(x)), ...EVENT_SCALE}),
    })),
  });
  return [
    {
      label: 'a scenario',
      remark: 'Colours give the return period of each station’s median flow, when those marked by diamonds are above their levels.',
      views: yearly ? scenarios.map(({name, years, given}) => ({label: name, values: years, marked: given, ...YEAR_SCALE})) : [],
    },
    largest('observed', 'Events are ranked by the sum of their values on exponential margins.'),
    largest('simulated', 'They come from one simulated record as long as the real one, and should look like its largest.'),
    chi('modelled', 'modelled dependence'),
    chi('observed', 'observed dependence'),
    {label: 'the graph', remark: '', views: [{label: 'all stations'}]},
  ].filter(layer => layer.views.length);
}

choosers['layer'] = () => mapLayers(report.map).map(layer => ({label: layer.label, value: layer}));

// By label, so that the choice of a station outlasts a change from modelled to observed dependence.
choosers['view'] = ({layer}) => optionsOf(layer.views.map(view => view.label));
