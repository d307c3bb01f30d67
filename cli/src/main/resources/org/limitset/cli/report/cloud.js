// Reads the clouds of points, in which a station holds evenly spaced rows and some high ones.
const THINNED = 'The points are thinned: the highest events are all drawn and the rest sampled, so density is no guide.';

function cloudColumn(cloud, station) {
  const {even, rows, high} = cloud.stations[station];
  return new Map([...even.map((value, k) => [k * cloud.stride, value]), ...zip(rows, high)]);
}

function cloudPair(cloud, first, second) {
  const ys = cloudColumn(cloud, second);
  return [...cloudColumn(cloud, first)].filter(([row]) => ys.has(row)).map(([row, x]) => [x, ys.get(row)]).filter(isWhole);
}

const thinning = cloud => (cloud.thinned ? THINNED : '');
