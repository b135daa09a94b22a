"6.5.3": Sliding and inclined loads. A footing under a wall with lateral loads is reported as not checked.
"6.6.2": Calculated settlement. The presumed bearing pressure stands in for it.
"7": Piles.
"9.6": Water pressure on walls. A wall whose fill is not said to be drained cannot pass.
"D.3": Undrained bearing resistance of clay.
