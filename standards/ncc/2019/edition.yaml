standard: National Construction Code
edition: "2019"
title: Volume One, a few provisions checked on declared evidence
in: AU
from: 2002
note: Only declared evidence is checked against it, and its clause numbers are unconfirmed.
