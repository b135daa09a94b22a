stabilising: {input: kN, means: design force that holds the support down}
destabilising: {input: kN, means: design force that lifts it}
anchorage: {input: kN, means: design resistance of its anchorage, default: 0}
