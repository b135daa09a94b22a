standard: Cost estimates
edition: "1"
title: Three ways to estimate cost, which follow no standard
in: [Eurocode, AU]
from: 2002
