// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[62.47,6.15,"Ålesund",7],[60.32,5.35,"Nesttun",8],[60.31,5.28,"Ytrebygda",8],[63.11,7.73,"Kristiansund",8],[62.74,7.16,"Molde",8]]});
