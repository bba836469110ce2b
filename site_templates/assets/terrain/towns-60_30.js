// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[60.02,30.67,"Vsevolozhsk",8],[64.57,30.58,"Kostomuksha",8],[61.71,30.71,"Sortavala",8]]});
