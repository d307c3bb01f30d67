// Estimates and answers across the level τ of the threshold.
function sweepLabel({quantity, stations, name}) {
  if (quantity === 'parameter') {
    return `${name} ${stations}`.trim();
  }
  return quantity === 'fit' && name === 'ks_distance' ? 'KS distance' : name;
}

const sweepRows = (model, kinds) => kinds.flatMap(quantity => rowsOf('across-tau', {quantity}, model));
const sweepLabels = (...kinds) => optionsOf(models.flatMap(model => sweepRows(model, kinds)).map(sweepLabel));

choosers['estimate'] = () => sweepLabels('parameter', 'fit');
choosers['answer'] = () => sweepLabels('query');

// Behind the estimates lies the bootstrap's interval, if there is one, which says how large a change is.
function sweepPlot(kinds, label, y, interval = [null, null]) {
  const curves = models
    .map(model => modelLine(model, sweepRows(model, kinds)
      .filter(row => sweepLabel(row) === label)
      .map(({tau, estimate}) => ({value: [tau, estimate], symbolSize: Math.abs(tau - model.tau) < 1e-4 ? 12 : 6})), 6))
    .filter(curve => curve.data.length);
  const points = curves.flatMap(curve => curve.data.map(point => point.value));
  const levels = points.map(([tau]) => tau);
  const ends = [Math.min(0.75, ...levels), Math.max(0.95, ...levels)];
  return {
    x: {name: 'Threshold level τ', min: ends[0], max: ends[1]},
    y,
    series: [band(ends, ...interval.map(end => [end, end])), ...curves],
    remark: (interval[1] === null ? '' : 'The band is the bootstrap interval at the study’s level. ')
      + (points.some(([, estimate]) => estimate === null) ? 'A value that is undefined or not identified is not drawn.' : ''),
  };
}

const intervalOf = (histograms, label) => histograms?.find(histogram => histogram.label === label)?.marks.slice(1);

plots['sweep-estimate'] = ({estimate}) => sweepPlot(
  ['parameter', 'fit'],
  estimate,
  {name: estimate},
  intervalOf(report.parameterDraws, estimate));

plots['sweep-answer'] = ({answer}) => sweepPlot(
  ['query'],
  answer,
  {name: 'Probability per event', scale: false},
  intervalOf(report.answerDraws, answer)?.map(end => (end === null ? 0 : 10 ** end)));
