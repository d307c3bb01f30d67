// Lays a block graph out like a river: the longest path runs straight, and each tributary takes the nearest free lane.

// Returns the trees of the graph's parts, each node with its distance from the first station and its longest branch first.
function networkTrees({stations, cliques}) {
  const neighbours = new Map(stations.map(name => [name, []]));
  cliques.forEach(clique => clique.forEach(name => neighbours.get(name).push(...clique)));
  const seen = new Set();
  const grow = (name, depth) => {
    seen.add(name);
    const fresh = distinct(neighbours.get(name)).filter(other => !seen.has(other));
    fresh.forEach(other => seen.add(other));
    const children = fresh.map(child => grow(child, depth + 1)).sort((a, b) => b.reach - a.reach);
    return {name, depth, children, neighbours: neighbours.get(name), reach: children[0]?.reach ?? depth};
  };
  return stations.flatMap(name => (seen.has(name) ? [] : [grow(name, 0)]));
}

// Returns each station's [depth, lane]. Tributaries are placed from the far end back, so that no lines cross.
function networkLayout(model) {
  const places = new Map();
  const outermost = new Map([[1, []], [-1, []]]);
  const freeLane = (node, side) => 1 + Math.max(0, ...outermost.get(side).slice(node.depth, node.reach + 1).filter(Boolean));
  const place = (node, lane) => {
    places.set(node.name, [node.depth, lane]);
    if (lane !== 0) {
      outermost.get(Math.sign(lane))[node.depth] = Math.abs(lane);
    }
    node.children.forEach((child, k) => {
      const mate = node.children.slice(0, k).find(other => other.neighbours.includes(child.name));
      const emptier = freeLane(child, -1) <= freeLane(child, 1) ? -1 : 1;
      const side = Math.sign(lane) || Math.sign(places.get(mate?.name)?.[1]) || emptier;
      place(child, k === 0 ? lane : side * freeLane(child, side));
    });
  };
  networkTrees(model).forEach((tree, k) => place(tree, k === 0 ? 0 : 1 + Math.max(0, ...outermost.get(1).filter(Boolean))));
  return places;
}
