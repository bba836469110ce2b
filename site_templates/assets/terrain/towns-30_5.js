// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[34.42,8.78,"Gafsa",7],[34.95,8.57,"Feriana",7],[34.74,8.06,"Bir el Ater",7],[34.43,5.06,"Ouled Djellal",7],[34.72,5.38,"Tolga",7],[34.32,8.4,"Metlaoui",8],[34.75,5.9,"Sidi Okba",8],[34.38,8.16,"Ar Rudayyif",8],[34.68,6.51,"Zeribet el Oued",8],[34.49,8.27,"Moularès",8]]});
