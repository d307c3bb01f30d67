// The embedded figures, and what the other scripts share.
const report = JSON.parse(document.getElementById('figures').textContent);
const models = report.models;

// By a figure's data-plot: a function from the reader's choices and the figure to a plot, as chart.js describes one.
const plots = {};

// By a select's data-chooser: a function from the choices before it to its options, each {label, value}.
const choosers = {};

// By a select's data-chooser: the value that is chosen in it.
const choice = {};

const shortened = (text, most) => (text.length > most + 1 ? `${text.slice(0, most)}…` : text);
const zip = (xs, ys) => xs.map((x, i) => [x, ys[i]]);
const distinct = values => [...new Set(values)];
const optionsOf = names => distinct(names).map(name => ({label: name, value: name}));
const stationIndex = name => models[0].stations.indexOf(name);

const isWhole = point => point.every(Number.isFinite);

function stationLabel(station) {
  const label = report.map?.places.find(place => place.station === station)?.label;
  return label ? `${station}: ${label}` : station;
}

const stationOptions = () => models[0].stations.map(station => ({label: stationLabel(station), value: station}));

const unitOf = station => report.units[stationIndex(station)] || 'units of the data';

function flowAxis(station) {
  return report.standardScale ? `Value at station ${station} (exponential scale)` : `Flow at station ${station} (${unitOf(station)})`;
}

function numberText(value) {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-3 || size >= 1e7)
    ? Number(value.toPrecision(3)).toExponential().replace('+', '')
    : value.toLocaleString('en', {maximumSignificantDigits: 5});
}
