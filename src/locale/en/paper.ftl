paper-answers = Answers
paper-cut-short = … The rest is too large to print. The player (algotutor step) shows all of it.
