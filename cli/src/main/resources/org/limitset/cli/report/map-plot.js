// The stations by longitude and latitude, on a projection that keeps shapes at the middle latitude.
const KM_PER_DEGREE = 111.2;
const MAP_GRID = {left: 66, right: 26, top: 40, bottom: 28};

const mapName = station => shortened(stationNames.get(station) ?? station, stationNames.has(station) ? 26 : 16);
const extent = values => [Math.min(...values), Math.max(...values)];
const span = ([low, high]) => high - low;

// The largest of 1, 2 and 5 times a power of ten that is at most a number.
function roundDown(number) {
  const power = 10 ** Math.floor(Math.log10(number));
  return power * [5, 2, 1].find(step => step * power <= number * (1 + 1e-9));
}

// A network may straddle the date line or the prime meridian, with longitudes from −180 or from 0.
function mapPoints(places) {
  const [longitudes] = [-180, 0]
    .map(from => places.map(place => from + (place.longitude - from + 720) % 360))
    .sort((a, b) => Math.round(span(extent(a)) - span(extent(b))));
  return new Map(places.map((place, k) => [place.station, [longitudes[k], place.latitude]]));
}

function mapFrame(points, width) {
  const [xs, ys] = [0, 1].map(k => extent(points.map(point => point[k])));
  const squeeze = Math.max(0.05, Math.cos((ys[0] + ys[1]) * Math.PI / 360));
  const across = width - MAP_GRID.left - MAP_GRID.right;
  const margin = points.length > 60 ? 50 : 110;
  const pixelsPerDegree = Math.min((across - margin) / Math.max(0.01, span(xs) * squeeze), ((points.length > 20 ? 950 : 600) - margin) / Math.max(0.01, span(ys)));
  const down = Math.max(300, span(ys) * pixelsPerDegree + margin);
  const axis = ([low, high], size, sides) => ({
    name: '',
    min: (low + high - size) / 2,
    max: (low + high + size) / 2,
    text: value => {
      const degrees = value > 180 ? value - 360 : value;
      return `${numberText(Math.abs(degrees))}°${sides[degrees < 0 ? 0 : 1]}`;
    },
    ...ROUND_LABELS,
  });
  return {
    x: axis(xs, across / pixelsPerDegree / squeeze, 'WE'),
    y: axis(ys, down / pixelsPerDegree, 'SN'),
    height: down + MAP_GRID.top + MAP_GRID.bottom,
    grid: MAP_GRID,
    kmPerDegree: KM_PER_DEGREE * squeeze,
    pixel: ([x, y]) => [x * squeeze * pixelsPerDegree, -y * pixelsPerDegree],
  };
}

function scaleBar({x, y, kmPerDegree}) {
  const km = roundDown((x.max - x.min) * kmPerDegree / 7);
  const [left, bottom] = [x.min + 0.015 * (x.max - x.min), y.min + 0.03 * (y.max - y.min)];
  return {
    ...line(undefined, [[left, bottom], [left + km / kmPerDegree, bottom]], INK),
    silent: true,
    endLabel: {show: true, formatter: `${numberText(km)} km`, color: INK, fontSize: 11},
  };
}

// Gives each name, in order, the first side of its station on which it covers no other name or station, or none.
function nameSides(names, pixels, radius, fontSize) {
  const taken = [...pixels.values()].map(([x, y]) => [x, y, radius, radius]);
  const isFree = ([x, y, wide, high]) => taken.every(box => Math.abs(box[0] - x) >= box[2] + wide || Math.abs(box[1] - y) >= box[3] + high);
  return new Map(names.map(name => {
    const [x, y] = pixels.get(name);
    const [wide, high] = [0.27 * fontSize * mapName(name).length, fontSize / 2];
    const [across, down] = [radius + 2 + wide, radius + 2 + high];
    const [side, box] = Object.entries({right: [x + across, y], left: [x - across, y], top: [x, y - down], bottom: [x, y + down]})
      .map(([position, middle]) => [position, [...middle, wide, high]])
      .find(([, candidate]) => isFree(candidate)) ?? [];
    taken.push(...(box ? [box] : []));
    return [name, side];
  }));
}

plots['map'] = ({layer, view: chosen}, figure) => {
  const {values, classes, said, marked = []} = layer.views.find(view => view.label === chosen);
  const points = mapPoints(report.places);
  const frame = mapFrame([...points.values()], figure.clientWidth);
  const size = points.size > 200 ? 7 : points.size > 60 ? 10 : points.size > 20 ? 11 : 17;
  const edges = rowsOf('graph-edges')
    .map(edge => ({...edge, path: pairOf(edge).map(station => points.get(station))}))
    .filter(({path}) => path.every(Boolean));
  const fontSize = size > 13 ? 12 : 10;
  const pixels = new Map([...points].map(([station, point]) => [station, frame.pixel(point)]));
  const named = distinct([...marked, ...(points.size > 60 ? [] : points.keys())]).filter(station => points.has(station));
  const sides = nameSides(named, pixels, size / 2, fontSize);
  const stations = [...points].map(([station, value]) => {
    const shade = values?.[stationIndex(station)] ?? null;
    const diamond = marked.includes(station);
    return {
      station,
      value,
      kind: shade === null ? -1 : classes.findLastIndex(({from}) => shade >= from),
      tip: stationLabel(station) + (shade === null ? '' : `\n${said(shade)}`),
      label: {show: diamond || Boolean(sides.get(station)), position: sides.get(station) ?? 'right', fontWeight: diamond ? 'bold' : 'normal'},
      ...(diamond ? {symbol: 'diamond', symbolSize: size + 9} : {}),
    };
  });
  const layerOf = (name, colour, data) => ({
    ...dots(name, data, colour, size),
    large: false,
    z: 5,
    itemStyle: {borderColor: INK, borderWidth: size > 7 ? 0.8 : 0.35, opacity: 1},
    label: {distance: 2, color: INK, fontSize, textBorderColor: '#fff', textBorderWidth: 2.5, formatter: point => mapName(point.data.station)},
  });
  const blank = stations.filter(({kind, station}) => kind < 0 && !marked.includes(station));
  return {
    ...frame,
    series: [
      ...(values ? edgeLines(edges, [{from: 0, colour: '#a9b1b8', width: 1.4}], size > 7 ? 1 : 0.45) : edgeLines(edges, CHI_CLASSES, size > 7 ? 1 : 0.4)),
      scaleBar(frame),
      ...(blank.length ? [values ? {...layerOf('not recorded', '#fff', blank), symbol: 'triangle'} : layerOf(undefined, SKY, blank)] : []),
      ...(classes ?? []).map(({name, colour}, k) => layerOf(name, colour, stations.filter(({kind}) => kind === k))),
      layerOf(undefined, SKY, stations.filter(({kind, station}) => kind < 0 && marked.includes(station))),
    ],
    remark: `${layer.remark} ${learntRemark()}`,
    hint: 'Point at a station to see its name.',
  };
};
