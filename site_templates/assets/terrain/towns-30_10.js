// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[34.79,10.81,"Sakiet ed Daier",7],[34.7,10.7,"Sidi Abid",8]]});
