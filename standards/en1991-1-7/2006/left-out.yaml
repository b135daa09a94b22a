"4, 5": Impact and explosion are not derived. Declare them as accidental actions.
"A.6 to A.8": Vertical ties, the removal of a wall or column, and key elements are reported as not checked.
