// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[55.0,-7.31,"Londonderry County Borough",7],[55.13,-6.67,"Coleraine",8]]});
