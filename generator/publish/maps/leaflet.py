"""The Leaflet map and its optional backgrounds, set up by folium.

folium escapes nothing and runs its output through Jinja again, so no text from a log may pass through it.
"""

from typing import Any

_OPENSTREETMAP = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors'
TILE_LAYERS = {  # with each provider's highest zoom
    "OpenStreetMap": ("https://tile.openstreetmap.org/{z}/{x}/{y}.png", _OPENSTREETMAP, 19),
    "OpenTopoMap": (
        "https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png",
        f'{_OPENSTREETMAP}, SRTM | © <a href="https://opentopomap.org">OpenTopoMap</a> (CC-BY-SA)',
        17,
    ),
    "swisstopo": (
        "https://wmts.geo.admin.ch/1.0.0/ch.swisstopo.pixelkarte-farbe/default/current/3857/{z}/{x}/{y}.jpeg",
        '© <a href="https://www.swisstopo.admin.ch">swisstopo</a>',
        18,
    ),
}


def setup_script() -> str:
    """Defines `vettaCreateMap()`, which makes the Leaflet map and its optional layers, none of them shown."""
    import folium  # slow to import, and only one worker needs it

    base = folium.Map(location=(46, 9), zoom_start=5, tiles=None, control_scale=True, zoom_snap=0.25)
    base.options |= {"min_zoom": 2, "max_zoom": 12}  # folium passes these only to a tile layer of its own
    base._id = "vetta"  # random by default, which would make every build differ
    layers = []
    for name, (url, attribution, highest) in TILE_LAYERS.items():
        layer = folium.TileLayer(url, name=name, attr=attribution, show=False, max_zoom=highest)
        layer._id = name.lower()
        layers.append(f"{name}: {layer.add_to(base).get_name()}")
    figure: Any = base.get_root()
    figure.render()
    lines = [line.strip() for line in figure.script.render().splitlines() if line.strip()]
    returned = f"return {{map: {base.get_name()}, layers: {{{', '.join(layers)}}}}};"
    return "\n".join(["function vettaCreateMap() {", *lines, returned, "}", ""])
