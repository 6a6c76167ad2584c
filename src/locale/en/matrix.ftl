matrix-wanted-number = a number
matrix-wanted-integer = a whole number from { $least } to { $most }
matrix-ragged = Row { $row } has a length of { $count }, but the first row has { $columns }. Make the rows equally long, and end each with ; or a line break.
matrix-not-square = This matrix is { $rows }×{ $columns }, but { $side }×{ $side } is needed. End each row with ; or a line break.
