// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[67.28,14.38,"Bodø",8]]});
