"""Where the invented stations operate. The places are real and their figures approximate."""

from random import Random

import maidenhead

# Name, canton, LV03 east and north in km, altitude.
SWISS_SITES = (
    ("Chasseral", "BE", 571.2, 220.3, 1590), ("Chasseron", "VD", 531.3, 189.4, 1580),
    ("Mont Tendre", "VD", 513.5, 161.1, 1650), ("La Dôle", "VD", 497.0, 142.5, 1640),
    ("Tête de Ran", "NE", 555.6, 211.6, 1400), ("Mont Soleil", "BE", 566.2, 223.3, 1280),
    ("Raimeux", "JU", 599.2, 239.4, 1290), ("Weissenstein", "SO", 605.5, 233.5, 1280),
    ("Passwang", "BL", 618.4, 246.5, 1170), ("Moléson", "FR", 567.7, 155.3, 1960),
    ("La Berra", "FR", 580.5, 169.5, 1700), ("Gurnigel", "BE", 600.7, 175.6, 1590),
    ("Niesen", "BE", 616.4, 166.1, 2330), ("Niederhorn", "BE", 625.7, 173.3, 1940),
    ("Napf", "BE", 638.2, 206.0, 1400), ("Lüderenalp", "BE", 628.4, 205.9, 1140),
    ("Männlichen", "BE", 638.4, 162.7, 2220), ("Glaubenberg", "OW", 651.0, 193.8, 1540),
    ("Pilatus", "LU", 662.1, 203.5, 2070), ("Rigi Scheidegg", "SZ", 682.2, 209.0, 1650),
    ("Stanserhorn", "NW", 668.7, 198.0, 1850), ("Zugerberg", "ZG", 683.2, 221.0, 950),
    ("Lindenberg", "AG", 665.2, 231.7, 850), ("Albishorn", "ZH", 683.6, 234.1, 900),
    ("Bachtel", "ZH", 709.5, 239.1, 1100), ("Hörnli", "ZH", 713.5, 247.7, 1120),
    ("Hagen", "SH", 684.7, 292.2, 900), ("Kronberg", "AI", 743.0, 239.5, 1640),
    ("Hundwiler Höhi", "AR", 743.2, 245.0, 1290), ("Tanzboden", "SG", 726.0, 231.2, 1430),
    ("Flumserberg", "SG", 738.8, 215.8, 1900), ("Braunwald", "GL", 718.3, 200.5, 1500),
    ("Ibergeregg", "SZ", 698.4, 208.1, 1410), ("Klausenpass", "UR", 708.1, 191.8, 1950),
    ("Furkapass", "UR", 674.9, 158.3, 2430), ("Dreibündenstein", "GR", 757.0, 185.4, 2150),
    ("Muottas Muragl", "GR", 789.1, 155.2, 2450), ("Piz Mundaun", "GR", 731.4, 178.1, 2040),
    ("Jakobshorn", "GR", 784.1, 182.9, 2560), ("Monte Lema", "TI", 707.9, 99.7, 1600),
    ("Monte Generoso", "TI", 722.6, 87.7, 1680), ("Cimetta", "TI", 704.2, 117.4, 1660),
    ("Moosalp", "VS", 630.2, 122.2, 2050), ("Simplonpass", "VS", 645.7, 122.2, 2010),
    ("Croix de Cœur", "VS", 584.1, 107.8, 2170), ("Les Pléiades", "VD", 559.4, 148.0, 1360),
    ("Col des Mosses", "VD", 574.1, 138.3, 1450), ("Bettmeralp", "VS", 648.0, 137.9, 1960),
)  # fmt: skip

# Call area, the region's letters, and a place in its mountains and one in its plain.
ITALIAN_REGIONS = (
    ("1", "PM", (45.35, 7.35), (44.95, 8.05)), ("1", "LG", (44.5, 9.15), (44.85, 8.65)),
    ("2", "LO", (45.98, 9.75), (45.45, 9.3)), ("2", "LO", (45.9, 10.3), (45.3, 10.1)),
    ("3", "VE", (45.98, 11.7), (45.5, 11.6)), ("3", "TN", (46.25, 11.2), (45.85, 12.5)),
    ("4", "ER", (44.3, 10.65), (44.7, 11.0)), ("5", "TO", (43.85, 11.65), (43.6, 11.1)),
    ("6", "MA", (43.3, 12.85), (43.3, 13.1)),
)  # fmt: skip
SICILY = (
    (37.95, 13.35),
    (37.80, 12.85),
    (37.55, 14.30),
    (37.70, 14.95),
    (37.05, 14.80),
    (37.90, 14.05),
    (37.45, 13.65),
    (37.95, 15.15),
)
AROUND_SICILY = (
    ("IK8", 39.10, 16.45), ("IZ8", 40.30, 15.35), ("IW8", 40.85, 14.55), ("IK0", 41.75, 12.85), ("IS0", 39.50, 9.20),
    ("9H1", 35.88, 14.42), ("IK7", 40.85, 16.50), ("IZ0", 41.55, 13.50), ("IK6", 42.10, 13.90),
)  # fmt: skip


def locator_near(random: Random, latitude: float, longitude: float, spread: float) -> str:
    place = latitude + random.uniform(-spread, spread), longitude + random.uniform(-spread, spread) * 1.4
    return str(maidenhead.to_maiden(*place, precision=3)).upper()
