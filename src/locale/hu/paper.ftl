paper-answers = Eredmények
paper-cut-short = … A többi nem fér el nyomtatásban. A lejátszóban (algotutor step) az egész megnézhető.
