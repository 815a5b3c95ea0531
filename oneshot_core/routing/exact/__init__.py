"""The machinery of the searches that can prove an optimum. docs/search.md argues each rule."""
