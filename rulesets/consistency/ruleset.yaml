format: 1
id: consistency
title: Consistency of the station file
version: "1"
source: {title: pumprules consistency checks}
coverage: Whether the file describes a possible station. These checks always run.
note: They are this project's own and have no outside source.
