source-error = error
source-at-line = { $file }, line { $line }: { $message }
source-not-toml = This is not valid TOML ({ $detail }). Write key = value, one a line, with text in "straight quotes".
source-not-json = This is not valid JSON ({ $detail }). Check the quotes, commas and brackets here.
source-expected = This should be { $kind }.
source-kind-table = a table of keys and values
source-kind-text = text in quotes, or a number
source-kind-flag = true or false, without quotes
source-key-twice = The key “{ $key }” is given twice. Keep one.
source-missing = “{ $key }” is missing. Add a line such as { $example }
source-newer-format = This file has format { $found }, but this algotutor reads only up to format { $known }. Install a newer release.
