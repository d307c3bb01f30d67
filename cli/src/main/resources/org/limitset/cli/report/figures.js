// The embedded figures, and what the other scripts share.
const report = JSON.parse(document.getElementById('figures').textContent);
const models = report.models;

// By a figure's data-plot: a function from the reader's choices and the figure to a plot, as chart.js describes one.
const plots = {};

// By a select's data-chooser: a function from the choices before it to its options, each {label, value}.
const choosers = {};

// By a select's data-chooser: the value that is chosen in it.
const choice = {};

const shortened = (text, most) => (text.length > most + 1 ? `${text.slice(0, most).trimEnd()}…` : text);
const zip = (xs, ys) => xs.map((x, i) => [x, ys[i]]);
const distinct = values => [...new Set(values)];
const optionsOf = names => distinct(names).map(name => ({label: name, value: name}));
const isWhole = point => point.every(Number.isFinite);
const rounded = (value, digits) => Number(value.toPrecision(digits));

function numberText(value) {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-3 || size >= 1e7)
    ? rounded(value, 6).toExponential().replace('+', '')
    : value.toLocaleString('en', {maximumSignificantDigits: 7});
}
