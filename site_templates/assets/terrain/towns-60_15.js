// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[60.67,17.14,"Gävle",7],[62.39,17.31,"Sundsvall",7],[60.49,15.44,"Borlänge",8],[60.6,15.63,"Falun",8],[63.29,18.72,"Örnsköldsvik",8],[62.63,17.94,"Härnösand",8],[60.62,16.77,"Sandviken",8]]});
