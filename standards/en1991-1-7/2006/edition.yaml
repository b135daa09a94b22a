standard: EN 1991-1-7
edition: "2006"
title: Accidental actions
in: Eurocode
from: 2006
note: All of Annex A is recalled, and no national annex to it was found.
