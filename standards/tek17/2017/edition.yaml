standard: TEK17
edition: "2017"
title: Norwegian regulation on technical requirements for construction works, safety against slides
in: NO
from: 2017-07-01
