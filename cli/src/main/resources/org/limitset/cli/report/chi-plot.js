// Empirical and model χ(u), on an axis that stretches as u nears 1.
const setKey = curve => JSON.stringify([...curve.stations].sort());

choosers['set'] = () => {
  const labels = new Map(models.flatMap(model => model.chi.map(curve => {
    const all = curve.stations.length === model.stations.length && curve.stations.length > 4;
    return [setKey(curve), all ? `all ${curve.stations.length}` : curve.stations.join(', ')];
  })));
  return [...labels].map(([value, label]) => ({value, label}));
};

plots['chi'] = ({set}) => {
  const drawn = new Set();
  const series = models.flatMap(model => model.chi.filter(curve => setKey(curve) === set).flatMap(curve => {
    const xs = curve.u.map(u => -Math.log10(1 - u));
    const [fitted, ...fittedBand] = curve.model;
    // Beyond the second highest event a count says nothing.
    const [empirical, ...empiricalBand] = curve.empirical.map(values => values.map((value, k) => (model.events * (1 - curve.u[k]) < 2 ? null : value)));
    const layers = [band(xs, ...fittedBand, modelColour(model)), modelLine(model, zip(xs, fitted), 4)];
    if (!drawn.has(String(empirical))) {
      const name = drawn.size ? `events of ${model.name}` : 'events';
      layers.unshift(band(xs, ...empiricalBand), line(name, zip(xs, empirical), drawn.size ? GREY : INK, {width: 1.2, dot: 6}));
      drawn.add(String(empirical));
    }
    return layers;
  }));
  const top = Math.max(...series.filter(layer => layer.name).flatMap(layer => layer.data.map(point => point[1])));
  return {
    x: {name: 'Quantile level u', min: 'dataMin', max: 4, minInterval: 1, text: x => numberText(1 - 10 ** -x)},
    y: {name: 'χ(u)', min: 0, ...(top > 0.5 ? {max: Math.max(1, Math.ceil(4 * top) / 4), interval: 0.25} : {})},
    series,
  };
};
