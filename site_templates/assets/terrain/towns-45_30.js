// GeoNames, CC BY 4.0. Written by tools/terrain.py.
vettaTerrain({"towns":[[48.75,30.22,"Uman",7],[49.23,31.88,"Smila",7],[48.04,30.85,"Pervomaysk",7],[46.3,30.66,"Chornomors’k",7],[46.19,30.35,"Bilhorod-Dnistrovskyi",8],[47.83,31.18,"Pivdennoukrainsk",8],[47.56,31.34,"Voznesensk",8],[46.62,31.1,"Pivdenne",8],[49.75,31.47,"Kaniv",8]]});
