grade-command = Válaszfájlok, mappák vagy egy zip kijavítása
    .examples = algotutor grade elte-homework answers.txt
grade-value-answers = VÁLASZOK
grade-answers = válaszfájlok, mappák vagy zip-fájlok
