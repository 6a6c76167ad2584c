screen-pseudocode = Algoritmus
