"5 §, 7-9 §": The build-up of metal chimneys, dampers, soot fires and temperature classes.
"6 §": Movement joints and the insulation at penetrations. Clearances of the stove itself follow its maker.
