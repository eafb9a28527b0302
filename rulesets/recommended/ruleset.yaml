format: 1
id: recommended
title: Recommended criteria
version: "1"
extends: [usace]
