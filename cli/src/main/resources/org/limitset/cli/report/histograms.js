// Histograms of the bootstrap replicates.
const drawOptions = histograms => histograms.map(histogram => ({label: histogram.label, value: histogram}));

choosers['parameter'] = () => drawOptions(report.parameterDraws);
choosers['query'] = () => drawOptions(report.answerDraws);

function histogramPlot({from, width, counts, marks: [estimate, ...ends]}, x, level) {
  const outline = counts.flatMap((count, k) => [[k, 0], [k, count], [k + 1, count], [k + 1, 0]]).map(([k, count]) => [from + k * width, count]);
  const top = 1.08 * Math.max(1, ...counts);
  const upright = values => values.filter(value => value !== null).flatMap(value => [[value, 0], [value, top], [null, null]]);
  return {
    x,
    y: {name: 'Replicates', scale: false, minInterval: 1},
    series: [
      {...line(undefined, outline, BLUE, {width: 0.6}), areaStyle: {opacity: 0.3}},
      line('estimate', upright([estimate]), ORANGE),
      line(`${level}% interval`, upright(ends), INK, {width: 1.2, dash: 'dashed'}),
    ],
  };
}

plots['parameter-draws'] = ({parameter}) => histogramPlot(parameter, {name: parameter.label}, 90);

plots['answer-draws'] = ({query}) => ({
  ...histogramPlot(query, {name: 'Probability per event (log scale)', text: x => numberText(rounded(10 ** x, query.width * query.counts.length < 0.3 ? 3 : 2))}, 95),
  remark: query.outside ? `Not drawn: the replicates with a probability of 0, of which there are ${query.outside}.` : '',
});
