"""A call's country, continent and zones, from a list in the form of AD1C's `cty.csv`."""

import csv
import re
from typing import NamedTuple

from generator.radio.calls import base_call, operating_prefix

CONTINENTS = ("AF", "AN", "AS", "EU", "NA", "OC", "SA")
_ALIAS = re.compile(r"(=?[A-Z0-9/]+)(?:\((\d+)\)|\[(\d+)\]|\{(\w\w)\}|<[^>]*>|~[^~]*~)*")
_UNITED_STATES = re.compile(r"(?:[KNW][A-Z]?|A[A-L])\d[A-Z]+")
# The list leaves the zones of these call areas to the program: the CQ zones, then the ITU zones, for the digits 0 to 9.
_ZONES_BY_AREA = {
    "K": ("4 5 5 5 5 4 3 3 4 4", "7 8 8 8 8 7 6 6 8 8"),
    "VE": ("5 5 5 4 4 4 4 3 1 5", "9 9 4 4 3 3 2 2 3 9"),
    "VK": ("30 30 30 30 30 30 29 30 29 30", "59 59 59 59 55 59 58 59 55 59"),
}


class Country(NamedTuple):
    country: str = ""  # the DXCC entity's main prefix
    wae_country: str = ""
    continent: str = ""
    cq_zone: str = ""
    itu_zone: str = ""


NOWHERE = Country()


class Countries:
    """Raises ValueError for a text that is no such list."""

    def __init__(self, text: str) -> None:
        rows = [row for row in csv.reader(text.splitlines()) if row]
        if not rows or any(len(row) < 10 for row in rows):
            raise ValueError(text)
        entities = {row[2]: row[0].upper() for row in rows if not row[0].startswith("*")}
        self.names = {row[0].lstrip("*").upper(): row[1] for row in rows}
        self._known: dict[str, Country] = {}
        # What only the WAE list counts comes last, since its calls are in their DXCC entity's row as well.
        for main, _, number, continent, cq, itu, *_, aliases in sorted(rows, key=lambda row: row[0].startswith("*")):
            wae = main.lstrip("*").upper()
            for alias, own_cq, own_itu, own_continent in _ALIAS.findall(aliases):
                zones = str(int(own_cq or cq)), str(int(own_itu or itu))
                self._known[alias] = Country(entities.get(number, wae), wae, own_continent or continent, *zones)

    def of(self, call: str) -> Country:
        parts, base = call.split("/"), base_call(call)
        after = parts[parts.index(base) + 1 :] if base in parts else []
        if "MM" in after or "AM" in after:
            return NOWHERE  # at sea or in the air
        if f"={call}" in self._known:
            return self._known[f"={call}"]
        prefix = operating_prefix(call)
        at_home = prefix == operating_prefix(base)
        if at_home and f"={base}" in self._known:
            return self._known[f"={base}"]
        if _UNITED_STATES.fullmatch(base) and any(len(part) == 1 and part.isdigit() for part in after):
            prefix, at_home = f"K{prefix[-1]}", False
        if at_home and base.startswith("KG4") and len(base) != 5:
            return self._longest("K4")  # only two letters after KG4 mean Guantanamo
        found = self._longest(base if at_home else prefix)
        return self._longest(base) if found is NOWHERE else found

    def _longest(self, text: str) -> Country:
        alias = next((text[:length] for length in range(len(text), 0, -1) if text[:length] in self._known), "")
        found, area = self._known.get(alias, NOWHERE), re.search(r"(?<=[A-Z])\d", text)
        if area and found.country in _ZONES_BY_AREA and len(alias) <= area.start():
            cq, itu = (zones.split()[int(area[0])] for zones in _ZONES_BY_AREA[found.country])
            return found._replace(cq_zone=cq, itu_zone=itu)
        return found
