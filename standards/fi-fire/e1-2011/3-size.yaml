"most_storeys[P2_residential]": {value: 8, provenance: unconfirmed}
"greatest_height[P2_residential]": {formula: "if(storeys > 4, 26 m, 14 m)", provenance: unconfirmed}
"greatest_area[P2_residential]": {formula: "if(storeys > 2, 12000 m2, any_area)", provenance: unconfirmed}
residential_rows_apply: {formula: residential_or_office and (storeys <= 4 or table_class == "P2"), provenance: unconfirmed}
