### Faults and warnings about the files and sheets that hold the lists.

## Names of files and formats

file-sheet = { $file }, hárok { $sheet }

## Files and sheets that are not read

file-unread-until-corrected = Dovtedy sa súbor nenačíta.
