standard: EN 13501-1
edition: "2007"
title: Classes of reaction to fire
in: FI
from: 2002
role: reaction to fire
note: Only the order of the classes is used, which is the same in every edition.
