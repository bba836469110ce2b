// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[34.83,0.15,"Saïda",7],[34.15,3.5,"Messaad",7],[34.11,2.1,"Aflou",7],[34.39,4.99,"Sidi Khaled",8],[34.84,1.55,"’Aïn Deheb",8],[34.84,4.16,"’Aïn el Melh",8],[34.34,3.22,"’Aïn el Bell",8],[34.45,2.53,"El Idrissia",8],[34.62,2.8,"Charef",8],[34.5,3.77,"Feidh el Botma",8],[34.9,3.49,"Dar Chioukh",8]]});
