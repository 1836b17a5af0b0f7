### Faults and warnings about the files and sheets that hold the lists.

## Names of files and formats

file-sheet = { $file }, sheet { $sheet }

## Files and sheets that are not read

# This follows a fault of the file and the advice on it.
file-unread-until-corrected = Until then, the file is not read.
