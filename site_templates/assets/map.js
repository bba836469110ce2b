// Draws an edition's stations and paths on the map that folium set up. The choices live in the address's fragment.
// Text from logs is only ever set with textContent.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const box = document.getElementById("map");
  const form = document.getElementById("map-choices");
  const { markers, paths } = vettaMapData;
  const colour = (name) => getComputedStyle(box).getPropertyValue(`--${name}`).trim();
  const rankingNames = Object.fromEntries(all("template", box).map((t) => [t.dataset.ranking, t.content.textContent]));

  box.id = "map_vetta";
  L.Control.Zoom.mergeOptions({ zoomInTitle: box.dataset.zoomIn, zoomOutTitle: box.dataset.zoomOut });
  L.Control.Scale.mergeOptions({ imperial: false });
  const { map, layers } = vettaCreateMap();
  const drawn = L.layerGroup().addTo(map);
  const pathCanvas = L.canvas();
  map.createPane("outline").style.zIndex = 100;
  map.attributionControl.setPrefix('<a href="https://leafletjs.com">Leaflet</a>').addAttribution("Natural Earth");
  if (!form) {
    // Inside a report, the map must not catch the reader who is only scrolling past.
    map.scrollWheelZoom.disable();
    if (L.Browser.mobile) map.dragging.disable();
  }

  function decode(steps) {
    const points = [];
    for (let at = 0, north = 0, east = 0; at < steps.length; at += 2) {
      points.push([(north += steps[at]) / vettaBaseMap.units, (east += steps[at + 1]) / vettaBaseMap.units]);
    }
    return points;
  }

  function drawOutline() {
    const style = { renderer: L.canvas({ pane: "outline", padding: 0.5 }), interactive: false, fillOpacity: 1, weight: 1 };
    for (const ring of vettaBaseMap.land) L.polygon(decode(ring), { ...style, color: colour("border"), fillColor: colour("land") }).addTo(map);
    L.polyline(vettaBaseMap.rivers.map(decode), { ...style, color: colour("sea"), weight: 1.5 }).addTo(map);
    L.polygon(vettaBaseMap.lakes.map(decode), { ...style, color: colour("sea") }).addTo(map);
  }

  function describe(station) {
    const altitude = station.altitude && `${station.altitude.toLocaleString(document.documentElement.dataset.region)} m`;
    const card = element("div", "");
    card.append(
      element("strong", station.call),
      element("span", [station.site, station.summit, altitude, station.locator].filter(Boolean).join(" · ")),
      ...station.ranks.map(([ranking, rank]) => element("span", `${box.dataset.rank} ${rank} · ${rankingNames[ranking]}`)),
      station.log ? element("a", box.dataset.report, { href: pageAddress(`${box.dataset.reports}${station.base}/`) }) : element("span", box.dataset.noLog),
    );
    return card;
  }

  function drawStation(station, chosen) {
    const kinds = ["pin", station.summit && "summit", !station.log && "silent", chosen && "chosen"];
    const pin = element("i", "", { className: kinds.filter(Boolean).join(" ") });
    const icon = L.divIcon({ className: "marker", html: pin, iconSize: [24, 24] });
    const marker = L.marker(station.at, { icon, zIndexOffset: chosen ? 2000 : station.log * 1000 }).addTo(drawn);
    marker.getElement().setAttribute("aria-label", station.call);
    marker.bindTooltip(element("span", station.call), { direction: "top", offset: [0, -8], permanent: chosen });
    if (!form || !station.log || chosen) return marker.bindPopup(() => describe(station));
    const pick = () => choose({ station: station.base }, station);
    return marker.on("click", pick).on("keypress", (event) => event.originalEvent.key === "Enter" && pick());
  }

  function drawPaths(shown, oneStation) {
    const styles = [{ color: colour("chart") }, { color: colour("unchecked") }, { color: colour("accent"), dashArray: "5 5" }];
    const opacity = oneStation ? 0.85 : Math.min(0.6, Math.max(0.07, 4.5 / Math.sqrt(shown.length)));
    for (const [near, far, , , state] of [...shown].sort((a, b) => a[4] - b[4])) {
      const style = { ...styles[state], renderer: pathCanvas, interactive: false, opacity, weight: oneStation ? 1.8 : 1 };
      L.polyline([markers[near].at, markers[far].at], style).addTo(drawn);
    }
  }

  function draw(choices, clicked) {
    const { station, ranking, band, mode, layer } = choices;
    const wanted = (marker) => (!station || marker.base === station) && (!ranking || marker.ranks.some(([name]) => name === ranking));
    const shown = paths.filter((path) => wanted(markers[path[0]]) && (!band || path[2] === band) && (!mode || path[3] === mode));
    const reached = new Set(shown.flatMap(([near, far]) => [markers[near], markers[far]]));
    const visible = markers.filter((marker) => reached.has(marker) || (wanted(marker) && (station || !(band || mode))));
    for (const [name, tiles] of Object.entries(layers)) name === layer ? tiles.addTo(map) : tiles.remove();
    // Far stations without a log would shrink the overview to a dot.
    const framed = station ? visible : visible.filter((marker) => marker.log);
    if (!clicked && framed.length) map.fitBounds(framed.map((marker) => marker.at), { padding: [28, 28], maxZoom: 9, animate: false });
    drawn.clearLayers();
    drawPaths(shown, Boolean(station));
    for (const marker of visible) {
      const placed = drawStation(marker, marker.base === station);
      if (marker === clicked) placed.openPopup();
    }
    Object.assign(box.dataset, { stations: visible.length, paths: shown.length });
  }

  function choose(changes, clicked) {
    const choices = Object.entries({ ...Object.fromEntries(new FormData(form)), ...changes }).filter(([, value]) => value);
    history.replaceState(null, "", `#${new URLSearchParams(choices)}`);
    follow(clicked);
  }

  function follow(clicked) {
    const asked = new URLSearchParams(location.hash.slice(1));
    for (const select of form.elements) {
      select.value = asked.get(select.name) ?? "";
      if (select.selectedIndex < 0) select.value = "";
    }
    draw(Object.fromEntries(new FormData(form)), clicked);
  }

  drawOutline();
  if (!form) return draw({ station: box.dataset.station });
  const entrants = new Map(markers.filter((marker) => marker.log).map((marker) => [marker.base, marker.call]));
  for (const [base, call] of entrants) form.elements.station.append(new Option(call, base));
  form.addEventListener("change", () => choose({}));
  addEventListener("hashchange", () => follow());
  follow();
});
