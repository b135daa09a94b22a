"6, 8": Solar heat, exhaust-air heat pumps and cooling. Declare the delivered energy of such buildings.
"3": Supply and exhaust flows are taken as equal. Semi-warm spaces are taken at the indoor temperature.
