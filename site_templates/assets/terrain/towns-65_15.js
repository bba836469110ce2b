// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[69.65,18.96,"Tromsø",8],[68.8,16.54,"Harstad",8]]});
