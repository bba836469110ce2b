// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[65.58,22.15,"Luleå",7],[65.32,21.48,"Piteå",8],[65.85,24.15,"Tornio",8]]});
