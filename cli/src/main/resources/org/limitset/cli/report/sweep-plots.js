// Estimates and answers across the level τ of the threshold.
const sweepLabels = (...kinds) => optionsOf(kinds.flatMap(kind =>
  models.flatMap(model => model.sweep).filter(series => series.quantity === kind).map(series => series.label)));

choosers['estimate'] = () => sweepLabels('parameter', 'fit');
choosers['answer'] = () => sweepLabels('query');

// Behind the estimates lies the bootstrap's interval, if there is one, which says how large a change is.
function sweepPlot(wanted, y, interval = [null, null]) {
  const curves = models.flatMap(model => model.sweep.filter(wanted).map(({tau, estimate}) => {
    const own = level => Math.abs(level - model.tau) < 1e-4;
    return modelLine(model, zip(tau, estimate).map(value => ({value, symbolSize: own(value[0]) ? 12 : 6})), 6);
  }));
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
  series => series.quantity !== 'query' && series.label === estimate,
  {name: estimate},
  intervalOf(report.parameterDraws, estimate));

plots['sweep-answer'] = ({answer}) => sweepPlot(
  series => series.quantity === 'query' && series.label === answer,
  {name: 'Probability per event', scale: false},
  intervalOf(report.answerDraws, answer)?.map(end => (end === null ? 0 : 10 ** end)));
