sheet-field-answer = answer
    .help = A few sentences in your own words.
    .also = explanation, solution, choice
sheet-help-choice = The letter of each right option; there may be more than one.
sheet-help-construct = Your own value for “{ $key }” ({ $help }).
sheet-for-example = For example: { $example }
sheet-result-of = the result of task { $task }
sheet-worth = (points: { $points })
sheet-title-choice = Multiple choice
sheet-title-prose = Explain
sheet-kind-sheet = file or bundled sheet
sheet-kind-course = course
sheet-kind-earlier-task = earlier task
sheet-in-task = Task { $task }: { $message }
sheet-no-tasks = The sheet has no tasks. Add a [[task]]; `algotutor new` writes an example.
sheet-no-kind = A task needs an algorithm (such as algorithm = "lzw"), options to choose from, or a model-answer.
sheet-bad-id = An id is a short name such as "5a": letters and digits, perhaps with spaces and . - _ /
sheet-id-twice = An earlier task has the id “{ $id }” too. Give each task its own.
sheet-bad-points = Points are a number from 0 to { $most }.
sheet-points-differ = The points under “ask” add up to { $sum }. Make this the same, or leave it out.
sheet-asks-nothing = This asks for nothing. Name at least one field.
sheet-asked-twice = { $field } is asked for twice. Keep one.
sheet-bad-options = A choice needs 2 to 26 options, at least one of them with correct = true.
sheet-no-goal = Say what the input must achieve, with must-show or must-give.
sheet-model-fails = The model answer does not solve the task; give one that does.
sheet-given-and-generated = “{ $key }” would be replaced by the generator. Leave out this line, or “generate”.
sheet-given-and-continued = “{ $key }” comes from the earlier task, but is given here too. Leave out one of them.
sheet-cannot-continue = The result of task { $task } cannot be the input of { $algorithm }. Give the input here instead.
