export-command = Write a sheet's handout, key or empty answer file
    .examples = algotutor export elte-homework
export-value-id = ID
export-student = the student whose variant to write
