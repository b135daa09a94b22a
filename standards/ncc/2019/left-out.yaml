"Volume One, the rest": Fire-resistance levels, egress, access, health and energy efficiency are not encoded.
"Volume Two": Houses.
