// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[59.75,30.59,"Kolpino",7],[56.34,30.54,"Velikiye Luki",7],[59.58,30.13,"Gatchina",7],[59.54,30.88,"Tosno",8],[58.0,31.36,"Staraya Russa",8],[59.88,31.0,"Kirovsk",8],[59.78,30.82,"Otradnoye",8]]});
