screen-pseudocode = Algorithm
