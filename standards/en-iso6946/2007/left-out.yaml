"5.4.3": Unheated rooms as a resistance. Count the part against the outside.
"Annex C": Tapered insulation, and the correction for inverted roofs.
"EN ISO 13370": Basements and suspended floors. Their U is that of the layers alone, or declared.
