grade-command = Mark answer files, folders of them, or a zip
    .examples = algotutor grade elte-homework answers.txt
grade-value-answers = ANSWERS
grade-answers = answer files, folders or zips
