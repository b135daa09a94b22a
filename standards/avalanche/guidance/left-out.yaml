fluidised layer: The guidance at hand gives no formula for the layer between the dense flow and the cloud.
side walls: It gives none for friction on walls that are parallel to the flow.
deposits: The weight of snow that comes to rest on the roof is not generated.
