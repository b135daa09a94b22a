services: {means: "lighting, ventilation and electrical fittings"}
durability: {means: protection of the structure from water and decay}
cost: {means: estimates of cost}
