standard: ISO 10137
edition: "2007"
title: Serviceability of buildings against vibrations
in: Eurocode
from: 2000
role: comfort
uses: [wind]
