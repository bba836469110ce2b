// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[66.5,25.69,"Rovaniemi",7]]});
