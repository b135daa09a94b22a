jurisdiction: AU
name: Australia
