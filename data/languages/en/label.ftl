label-to-be-named = (to be named)
