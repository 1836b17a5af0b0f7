label-to-be-named = (zatiaľ neurčený)
