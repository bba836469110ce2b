// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[63.18,14.64,"Östersund",8],[60.79,11.07,"Hamar",8],[61.12,10.47,"Lillehammer",8],[63.75,11.3,"Levanger",8]]});
