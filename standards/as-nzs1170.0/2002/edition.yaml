standard: AS/NZS 1170.0
edition: "2002"
title: Structural design actions, general principles
in: AU
from: 2002
role: combinations
note: Wind, snow and earthquake actions are taken as ultimate values (Wu, Su, Eu), so their load factor is 1.
