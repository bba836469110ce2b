// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[34.26,-5.93,"Sidi Slimane",7],[34.22,-5.71,"Sidi Kacem",7],[34.68,-6.0,"Souk El Arbaa",7],[34.8,-5.58,"Ouezzane",7],[34.19,-6.68,"Sidi Taibi",7],[34.3,-6.3,"Sidi Yahia El Gharb",8],[34.57,-5.96,"Mechraa Bel Ksiri",8],[34.49,-5.51,"Souk et Tnine Jorf el Mellah",8],[34.37,-5.21,"Karia Ba Mohamed",8]]});
