// The map's own background: land, water, relief, cantons and towns. Only what is in view is loaded, from this site.
"use strict";

const TERRAIN = new URL("terrain/", document.currentScript.src).href;
const SWITZERLAND = [[45.7, 5.9], [47.9, 10.6]];

function decodeLine(steps, units) {
  const points = [];
  for (let at = 0, north = 0, east = 0; at < steps.length; at += 2) points.push([(north += steps[at]) / units, (east += steps[at + 1]) / units]);
  return points;
}

// Returns the layer, and the towns loaded so far. `onTowns` is called whenever there are more.
function vettaBackground(map, colour, onTowns) {
  for (const [name, zIndex] of [["outline", 100], ["relief", 110], ["waters", 120]]) map.createPane(name).style.zIndex = zIndex;
  const style = (pane) => ({ renderer: L.canvas({ pane, padding: 0.5 }), interactive: false, fillOpacity: 1, weight: 1 });
  const [ground, water] = [style("outline"), { ...style("waters"), color: colour("sea") }];
  const lines = (shapes, units = vettaBaseMap.units) => shapes.map((steps) => decodeLine(steps, units));
  const swiss = L.latLngBounds(SWITZERLAND);
  const lakes = lines(vettaBaseMap.lakes);
  const isSwiss = (ring) => swiss.contains(ring[0]) && ring[0][0] > 45.85;
  const roughLakes = L.polygon(lakes.filter(isSwiss), water);
  const relief = L.tileLayer(`${TERRAIN}relief-{z}-{x}-{y}.webp`, { pane: "relief", minZoom: 3, minNativeZoom: 4, maxNativeZoom: 6, bounds: [[34, -11], [71, 32]] });
  const layer = L.layerGroup([
    L.rectangle([[-85, -540], [85, 540]], { ...ground, color: colour("sea") }), // the relief needs something to blend with
    ...lines(vettaBaseMap.land).map((ring) => L.polygon(ring, { ...ground, color: colour("border"), fillColor: colour("land") })),
    relief,
    L.polyline(lines(vettaBaseMap.rivers), { ...water, weight: 1.5 }),
    L.polygon(lakes.filter((ring) => !isSwiss(ring)), water),
    roughLakes,
  ], { attribution: 'Natural Earth · <a href="https://www.geonames.org">GeoNames</a> · BFS GEOSTAT' });

  const towns = [];
  const asked = new Set();
  let cells = [];
  // Scripts and not JSON, because a page opened from a disk may not fetch files.
  function load(name) {
    if (!asked.has(name)) document.head.append(element("script", "", { src: `${TERRAIN}${name}.js`, charset: "utf-8" }));
    asked.add(name);
  }

  window.vettaTerrain = (data) => {
    if (data.cantons) {
      layer.removeLayer(roughLakes);
      layer.addLayer(L.polyline(lines(data.cantons, data.units), { ...water, color: colour("border"), weight: 0.8, opacity: 0.7, dashArray: "3 3" }));
      return layer.addLayer(L.polygon(lines(data.lakes, data.units), water));
    }
    cells = data.cells ?? cells;
    towns.push(...data.towns);
    towns.sort((a, b) => a[3] - b[3]);
    if (data.cells) loadWhatIsInView();
    onTowns();
  };

  function loadWhatIsInView() {
    if (!map.hasLayer(layer)) return;
    const [view, zoom] = [map.getBounds(), map.getZoom()];
    // The relief has two minutes of arc to a pixel, so it fades before it blurs.
    map.getPane("relief").style.setProperty("--sharpness", Math.max(0, Math.min(1, (11.5 - zoom) / 5)));
    load("towns");
    if (zoom >= 6 && view.intersects(swiss)) load("switzerland");
    for (const cell of zoom >= 6.5 ? cells : []) {
      const [south, west] = cell.slice("towns-".length).split("_").map(Number);
      if (view.intersects([[south, west], [south + 5, west + 5]])) load(cell);
    }
  }

  map.on("moveend", loadWhatIsInView);
  return { layer: layer.on("add", () => map.whenReady(() => setTimeout(loadWhatIsInView))), towns };
}
