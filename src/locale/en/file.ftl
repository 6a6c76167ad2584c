file-exists = { $file } exists already. Choose another name, or add --force to replace it.
file-cannot-write = { $file } cannot be written: { $reason }.
